import type { Node } from '@babel/types'
import { applyEdits, insertion } from '../edits.ts'
import { appendMember } from '../lists.ts'
import { keyOf, spanOf, textOf, visit } from '../syntax.ts'
import { evaluateConfig, loneConfig, parseConfig, type ConfigHost } from './module.ts'
import { keyIn, valueAt } from './read.ts'
import { is, isPrimitive, optionsOf, type Site, type Value } from './values.ts'

/** Where the text that is being edited belongs. */
export interface ConfigPlace {
  host: ConfigHost
  /** The file that the tool loads. */
  entry: string
  /** The file being edited: the entry, or one that it imports. */
  file: string
}

export const lonePlace: ConfigPlace = { ...loneConfig, entry: loneConfig.file }

export interface Addition {
  /** The code to add to a list. */
  element?: string
  /** The code to add to an object. */
  property?: string
  /** Set for Vite's plugins, where a list may hold lists, promises and nothing. */
  mayNest?: boolean
  /** Adds whatever the code needs to the edited text. */
  finish?: (source: string) => string
  /** Whether an item of the list, or the object itself, is the addition. */
  isIt: (value: Value) => boolean
}

export function configValue(source: string, { host, entry, file }: ConfigPlace): Value {
  const read = (path: string): string | undefined => (path === file ? source : host.read(path))
  return evaluateConfig(entry, { ...host, read }).value
}

/** Code written with single quotes, in the quotes that the file uses. */
export function inQuotesOf(source: string, code: string): string {
  let first: string | undefined
  visit(
    parseConfig(source),
    (node) => node.type === 'StringLiteral' && (first ??= textOf(source, node)),
  )
  return first?.startsWith('"') ? code.replaceAll("'", '"') : code
}

/**
 * Adds to the list or object at `path`, and makes whatever part of the path is missing. An edit
 * counts only if the config, worked out again, is sure to have the addition and has lost nothing.
 */
export function extendConfig(
  source: string,
  place: ConfigPlace,
  path: string[],
  addition: Addition,
): string | undefined {
  const before = configValue(source, place)
  const facts = factsOf(valueAt(before, []))
  const isSure = (value: Value): boolean =>
    optionsOf(value).every(
      (each) => addition.isIt(each) || (is(each, 'list') && each.items.some(isSure)),
    )

  for (const attempt of attempts(source, place.file, before, path, addition)) {
    const edited = addition.finish?.(attempt) ?? attempt
    const after = configValue(edited, place)
    const kept = new Set(factsOf(valueAt(after, [])))
    if (isSure(valueAt(after, path)) && facts.every((fact) => kept.has(fact))) return edited
  }
  return undefined
}

/** A line for each thing that a config says, whatever its place in a list. */
function factsOf(value: Value, at = '', above: Value[] = []): string[] {
  if (value === undefined || above.includes(value)) return []
  if (isPrimitive(value)) return [`${at}=${value}`]
  const below = (inner: Value, key = ''): string[] => factsOf(inner, at + key, [...above, value])
  if (is(value, 'list')) return value.items.flatMap((item) => below(item))
  if (is(value, 'either')) return value.options.flatMap((option) => below(option))
  if (is(value, 'table')) {
    return [
      ...below(value.rest),
      ...[...value.members].flatMap(([key, each]) => below(each, `.${key}`)),
    ]
  }
  return [is(value, 'unknown') ? `${at}?${value.from}` : `${at}:${value.kind}`]
}

/** The edits that might do, the least intrusive first. */
function* attempts(
  source: string,
  file: string,
  config: Value,
  path: string[],
  addition: Addition,
): Generator<string> {
  const sitesAt = (depth: number): Site[] =>
    optionsOf(valueAt(config, path.slice(0, depth)))
      .flatMap((value) => (is(value, 'list') || is(value, 'table') ? value.sites : []))
      .filter((site) => site.file === file)

  for (const { node } of sitesAt(path.length)) {
    const code = node.type === 'ArrayExpression' ? addition.element : addition.property
    if (code) yield append(source, node, code)
  }

  for (let depth = path.length - 1; depth >= 0; depth--) {
    const key = keyIn(path[depth] ?? '')
    for (const { node, isBlind } of sitesAt(depth)) {
      if (node.type !== 'ObjectExpression') continue
      const member = node.properties.findLast((each) => keyOf(each) === key)
      if (!member && !isBlind) yield append(source, node, nested(path.slice(depth), addition))
      if (member && depth === path.length - 1)
        yield* wrapped(source, member, valueAt(config, path), addition)
    }
  }
}

function append(source: string, list: Site['node'], code: string): string {
  const last = (list.type === 'ObjectExpression' ? list.properties : list.elements).at(-1)
  return appendMember(
    source,
    spanOf(list),
    last ? spanOf(last) : undefined,
    inQuotesOf(source, code),
  )
}

/** The member that leads down `path` to the addition. */
export function nested(
  [step = '', ...rest]: string[],
  addition: Pick<Addition, 'element' | 'property'>,
): string {
  const inner = rest.length > 0 ? nested(rest, addition) : addition.property
  const value = inner ? `{\n\t${inner.replaceAll('\n', '\n\t')},\n}` : `[${addition.element}]`
  return step === keyIn(step) ? `${step}: ${value}` : `${keyIn(step)}: () => (${value})`
}

/** Puts a value that is made elsewhere into a new list or object, beside the addition. */
function wrapped(
  source: string,
  member: Node,
  value: Value,
  { element, property, mayNest }: Addition,
): string[] {
  if (member.type !== 'ObjectProperty') return []
  const isAll = (kind: 'list' | 'table'): boolean =>
    optionsOf(value).every((each) => is(each, kind))
  let ends: [string, string] | undefined
  if (element && (mayNest || isAll('list'))) ends = [mayNest ? '[' : '[...', `, ${element}]`]
  else if (property && isAll('table')) ends = ['{ ...', `, ${property} }`]
  if (!ends) return []

  const { start } = spanOf(member.value)
  const from = (member.value.extra?.parenStart as number | undefined) ?? start
  const label = member.shorthand ? `${keyOf(member)}: ` : ''
  return [
    applyEdits(source, [
      insertion(from, label + ends[0]),
      insertion(spanOf(member).end, inQuotesOf(source, ends[1])),
    ]),
  ]
}
