/** How often each word of a file occurs. Layout and order leave no trace in it. */
export type Bag = Map<string, number>

const importStatement = /^\s*import\s([^'"`;]*?)\bfrom\s*['"]([^'"\n]+)['"]/gm
const word = /[\p{L}\p{N}_$]+(?:[-:/][\p{L}\p{N}_$]+)*|[!=]==|&&|\|\||\?\?|!/gu
/** What converters to JavaScript each make of a prop's type in their own way, its comment included. */
const generated =
  /\/\*\*(?:[^*]|\*(?!\/))*\*\/(?=\s*[\w'"-]+: \{\s*type:)|(?<=\{\s*)type: (?:\[[\w, ]*\]|\w+)|\b(?:required: false|skipCheck: true)/g
/** Words that every component has, or that a linter swaps for others. */
const filler = new Set(
  'script setup lang ts template const let type interface export default as from vbind'.split(' '),
)

export function countOf(words: string[]): Bag {
  const bag: Bag = new Map()
  for (const each of words) bag.set(each, (bag.get(each) ?? 0) + 1)
  return bag
}

/** `prefix` is the project's Tailwind prefix, as a record keeps it: `tw` or `tw-`. */
export function bagOf(source: string, prefix = ''): Bag {
  const imported = new Set<string>()
  const body = source
    .replace(importStatement, (_, names: string, specifier: string) => {
      names.match(/[\w$]+/g)?.forEach((name) => imported.add(name))
      // Paths within the project differ from app to app.
      if (/^@?\w[\w.-]*(\/[\w.-]+)?$/.test(specifier)) imported.add(specifier)
      return ''
    })
    .replace(/<\/[\w.-]*\s*>|<!--(?=\s)|\bv-(bind|on|slot):/g, ' ')
    .replace(generated, ' ')
  const written = /^[a-z]+$/.test(prefix) ? `${prefix}:` : prefix
  const bare = prefix ? body.split(new RegExp(`(?<![\\w$])${escaped(written)}`)).join('') : body

  // Linters turn `asChild` into `as-child`, and back.
  const words = [...imported, ...(bare.match(word) ?? [])].map((each) =>
    each.toLowerCase().replaceAll('-', ''),
  )
  return countOf(words.filter((each) => !filler.has(each)))
}

function escaped(text: string): string {
  return text.replace(/\W/g, '\\$&')
}

/** How many words either has that the other lacks. */
export function distance(a: Bag, b: Bag): number {
  let sum = 0
  for (const [each, count] of a) sum += Math.abs(count - (b.get(each) ?? 0))
  for (const [each, count] of b) if (!a.has(each)) sum += count
  return sum
}

/** From 0, with no word in common, to 1. */
export function likeness(a: Bag, b: Bag): number {
  const total = [...a.values(), ...b.values()].reduce((sum, count) => sum + count, 0)
  return total === 0 ? 1 : 1 - distance(a, b) / total
}

/** The words that `bag` has more of, or fewer of, than both `from` and `to`. */
export function strays(bag: Bag, from: Bag, to: Bag): string[] {
  return [...new Set([...bag.keys(), ...from.keys()])].filter((each) => {
    const [count = 0, start = 0, end = 0] = [bag, from, to].map((one) => one.get(each))
    return count < Math.min(start, end) || count > Math.max(start, end)
  })
}
