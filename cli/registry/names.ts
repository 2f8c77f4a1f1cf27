import { distance } from 'fastest-levenshtein'
import type { Item } from './schema.ts'

/** `VibeBadge`, `Badge` and `useToast` as item names. */
export function toItemName(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/^vibe-/, '')
}

export function toPascalCase(name: string): string {
  return name.replace(/(?:^|[-_.])(\w)/g, (_, letter: string) => letter.toUpperCase())
}

function namesOf(item: Item): string[] {
  const { aliases = [], exports = [] } = item.meta?.vibe ?? {}
  return [item.name, ...aliases, ...exports].map(toItemName)
}

/** The item that goes by a name: its own, another library's, or one that it exports. */
export function findByAnyName(items: Item[], name: string): Item | undefined {
  const wanted = toItemName(name)
  return (
    items.find((item) => toItemName(item.name) === wanted) ??
    items.find((item) => namesOf(item).includes(wanted))
  )
}

/** A sentence that suggests the nearest name, if one is near enough to be a typo. */
export function didYouMean(name: string, candidates: string[]): string {
  const wanted = toItemName(name)
  const [best] = candidates
    .map((candidate) => ({ candidate, edits: distance(wanted, toItemName(candidate)) }))
    .sort((a, b) => a.edits - b.edits)
  const isNear = best && best.edits <= Math.max(2, wanted.length / 3)
  return isNear ? `Did you mean "${best.candidate}"? ` : ''
}

/** The items that match every word of a query, those that match by name first. */
export function searchItems(items: Item[], query: string): Item[] {
  const words = toItemName(query).split(/\s+/).filter(Boolean)
  const matches = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word))
  const rank = (item: Item): number =>
    [
      namesOf(item).includes(words.join('-')),
      matches(item.name),
      matches([...namesOf(item), item.title, item.description, item.categories].join(' ')),
    ].indexOf(true)

  return items.filter((item) => rank(item) >= 0).sort((a, b) => rank(a) - rank(b))
}
