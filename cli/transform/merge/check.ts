import { idOf } from './imports/declarations.ts'
import type { Versions } from './segments.ts'
import type { Document } from './syntax/document.ts'
import { nodesIn, type Item } from './syntax/nodes.ts'

export interface Fault {
  kind: 'syntax' | 'doubled' | 'undefined' | 'early'
  name: string
}

/** The entries that have a name among their siblings, list by list. */
function namedItems({ tree }: Document): Item[][] {
  return nodesIn(tree).flatMap((node) =>
    // Statements are checked by what they declare, and arrays may repeat a word.
    node.form === 'list' && node.rule.name !== 'array'
      ? [node.items.filter(({ key }) => key && (node.kind !== 'statements' || key.endsWith(')')))]
      : [],
  )
}

const repeatsIn = (names: string[]): string[] => {
  const seen = new Set<string>()
  return names.filter((name) => seen.size === seen.add(name).size)
}

const counted = new WeakMap<Document, Map<string, Fault & { count: number }>>()

function flawsOf(document: Document): Map<string, Fault & { count: number }> {
  const flaws = counted.get(document) ?? new Map<string, Fault & { count: number }>()
  if (counted.has(document)) return flaws
  counted.set(document, flaws)
  const note = (kind: Fault['kind'], name: string): void => {
    const key = `${kind} ${name}`
    flaws.set(key, { kind, name, count: (flaws.get(key)?.count ?? 0) + 1 })
  }

  const { parsed, names, uses } = document
  parsed.errors.forEach((error) => note('syntax', error))
  for (const { name, declarations, isEarly } of uses)
    if (!declarations || isEarly) note(isEarly ? 'early' : 'undefined', name)
  for (const [name, declared] of names.scopes.flatMap((scope) => [...scope.declared])) {
    const spaces = declared.flatMap(({ space }) => (space === 'both' ? ['type', 'value'] : space))
    if (repeatsIn(spaces).length > 0) note('doubled', name)
  }
  const exported = [
    ...document.imports.flatMap(({ bindings }) => bindings.map(idOf)),
    ...parsed.scripts
      .flatMap(({ program }) => program.body)
      .flatMap((node) => {
        if (node.type === 'ExportDefaultDeclaration') return 'export default'
        const inner = node.type === 'ExportNamedDeclaration' ? node.declaration : undefined
        const holder = inner?.type === 'VariableDeclaration' ? inner.declarations[0] : inner
        const id =
          holder && /^(Variable|Function|Class)/.test(holder.type) && 'id' in holder && holder.id
        return id && id.type === 'Identifier' ? `export ${id.name}` : []
      }),
  ]
  for (const id of repeatsIn(exported.filter((id) => id.startsWith('export'))))
    note('doubled', id.replace('export ', ''))
  for (const items of namedItems(document))
    repeatsIn(items.map(({ key }) => key!)).forEach((key) => note('doubled', key))
  return flaws
}

/** What is wrong with a merged text that was not wrong with either side. */
export function faultsOf(merged: Document | undefined, versions: Versions<Document>): Fault[] {
  if (!merged) return [{ kind: 'syntax', name: '' }]
  return [...flawsOf(merged)].flatMap(([key, { count, ...fault }]) => {
    const countIn = (document: Document): number => flawsOf(document).get(key)?.count ?? 0
    const [local, upstream] = [countIn(versions.local), countIn(versions.upstream)]
    // A name that one side leaves undefined is a global, or an auto-import.
    const isKnown =
      fault.kind === 'undefined'
        ? local + upstream > 0
        : count <= Math.max(local, upstream) || count <= local + upstream - countIn(versions.base)
    return isKnown ? [] : [fault]
  })
}

/** The offsets, in order, where a version declares any of these names, or uses them. */
export function placesOf(
  document: Document,
  wanted: Set<string>,
  role: 'declarations' | 'uses',
): number[] {
  if (wanted.size === 0) return []
  const isWanted = ({ name }: { name: string }): boolean =>
    wanted.has(name) || wanted.has(name.replace(/^props\./, '')) || wanted.has(`props.${name}`)
  const places =
    role === 'declarations'
      ? document.names.scopes
          .flatMap((scope) => [...scope.declared.values()].flat())
          .filter(({ isImport }) => !isImport)
      : [
          ...document.uses,
          ...namedItems(document)
            .flat()
            .map(({ key, body }) => ({ name: key!, at: body.start })),
        ]
  return places
    .filter(isWanted)
    .map(({ at }) => at)
    .sort((a, b) => a - b)
}
