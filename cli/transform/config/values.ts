import type { ArrayExpression, ObjectExpression } from '@babel/types'

/** What can be known of a JavaScript value without running the program. */
export type Value =
  | string
  | number
  | boolean
  | null
  | undefined
  | List
  | Table
  | Callable
  | Either
  | Unknown
  | { kind: 'pattern'; pattern: RegExp }
  | { kind: 'url'; href: string }

/** A literal that a value was made from, which is where an edit can go. */
export interface Site {
  file: string
  node: ArrayExpression | ObjectExpression
  /** Something unknown is spread into it, so a new key might hide one of its own. */
  isBlind?: boolean
}

export interface List {
  kind: 'list'
  items: Value[]
  sites: Site[]
}

export interface Table {
  kind: 'table'
  members: Map<string, Value>
  /** Whatever may bring further members. */
  rest?: Unknown
  sites: Site[]
}

export interface Callable {
  kind: 'function'
  call: (args: Value[]) => Value
  /** The strings and outer variables that its body names. */
  references?: () => Value[]
}

/** One of several values, by a condition that is only settled at run time. */
export interface Either {
  kind: 'either'
  options: Value[]
}

export interface Unknown {
  kind: 'unknown'
  /** The module that it came from, or `global`. */
  from?: string
  /** The members that lead to it from there, such as `posix.join`. */
  name: string
  /** The values that went into it, once it is the result of a call. */
  inputs?: Value[]
}

/** A list or a string that grows past this is given up on, before it fills the memory. */
export const longest = 10_000

type Compound = Extract<Value, object>

export function is<Kind extends Compound['kind']>(
  value: Value,
  kind: Kind,
): value is Extract<Compound, { kind: Kind }> {
  return typeof value === 'object' && value?.kind === kind
}

export function unknown(...inputs: Value[]): Unknown {
  return { kind: 'unknown', name: '', inputs }
}

export function list(items: Value[], sites: Site[] = []): List {
  return { kind: 'list', items: items.length > longest ? [unknown()] : items, sites }
}

export function table(members: Iterable<[string, Value]> = []): Table {
  return { kind: 'table', members: new Map(members), sites: [] }
}

export function callable(call: Callable['call']): Callable {
  return { kind: 'function', call }
}

export function optionsOf(value: Value): Value[] {
  return is(value, 'either') ? value.options : [value]
}

export function either(...values: Value[]): Value {
  const options = [...new Set(values.flatMap(optionsOf))]
  if (options.length > 32) return unknown(...options)
  return options.length > 1 ? { kind: 'either', options } : options[0]
}

export function isPrimitive(value: Value): value is Exclude<Value, object> {
  return value === null || typeof value !== 'object'
}

/** Whether a value counts as true, or nothing if that cannot be known. */
export function truthOf(value: Value): boolean | undefined {
  const answers = new Set(
    optionsOf(value).map((option) => (is(option, 'unknown') ? undefined : Boolean(option))),
  )
  return answers.size === 1 ? [...answers][0] : undefined
}

export function memberOf(value: Value, key: string): Value {
  if (is(value, 'either')) return either(...value.options.map((each) => memberOf(each, key)))
  if (is(value, 'table')) {
    return value.members.has(key) ? value.members.get(key) : memberOf(value.rest, key)
  }
  if (is(value, 'unknown')) return { ...value, name: value.name ? `${value.name}.${key}` : key }
  if (is(value, 'url') && key === 'href') return value.href
  if (is(value, 'url') && key === 'pathname') return decodeURI(new URL(value.href).pathname)
  if (is(value, 'list') && /^\d+$/.test(key)) return value.items[Number(key)]
  return value === undefined || value === null ? undefined : unknown(value)
}

/** Does to `target` what `{ ...target, ...source }` would. */
export function spreadInto(target: Table, source: Value): void {
  const options = optionsOf(source)
  const rest = options
    .map((each) => (is(each, 'table') ? each.rest : each))
    .find((each) => is(each, 'unknown'))
  const tables = options.filter((each) => is(each, 'table'))
  const keys = new Set(tables.flatMap(({ members }) => [...members.keys()]))

  for (const key of rest ? new Set([...target.members.keys(), ...keys]) : keys) {
    const values = options.map((each) => {
      if (is(each, 'table') && each.members.has(key)) return each.members.get(key)
      const isOpen = is(each, 'unknown') || (is(each, 'table') && each.rest)
      return either(memberOf(target, key), ...(isOpen ? [memberOf(each, key)] : []))
    })
    target.members.set(key, either(...values))
  }
  target.rest = rest ?? target.rest
  target.sites.push(...tables.flatMap(({ sites }) => sites))
}

/** The items that `[...value]` would have. */
export function spreadItems(value: Value): Value[] {
  if (is(value, 'list')) return value.items
  if (!is(value, 'either')) return [value]
  const lists = value.options.map(spreadItems)
  return [...new Set(lists.flat())].map((item) =>
    lists.every((items) => items.includes(item)) ? item : either(item, undefined),
  )
}

/** Merges as Vite's `mergeConfig` does: objects deeply, and lists end to end. */
export function merge(base: Value, over: Value, key = ''): Value {
  if (over === undefined || over === null) return base
  if (base === undefined || base === null) return over
  if (is(base, 'either')) return either(...base.options.map((each) => merge(each, over, key)))
  if (is(over, 'either')) return either(...over.options.map((each) => merge(base, each, key)))

  const sites = [over, base].flatMap((each) =>
    typeof each === 'object' && 'sites' in each ? each.sites : [],
  )
  if (is(base, 'list') || is(over, 'list')) {
    // The first alias that matches is used, so the overriding ones go in front.
    return list((key === 'alias' ? [over, base] : [base, over]).flatMap(spreadItems), sites)
  }
  const tables = [base, over].filter((each) => is(each, 'table'))
  if (tables.length === 0 || isPrimitive(over))
    return is(over, 'unknown') ? either(base, over) : over

  const keys = new Set(tables.flatMap(({ members }) => [...members.keys()]))
  return {
    ...table(
      [...keys].map((name) => [name, merge(memberOf(base, name), memberOf(over, name), name)]),
    ),
    rest: [over, base]
      .map((each) => (is(each, 'table') ? each.rest : each))
      .find((each) => is(each, 'unknown')),
    sites,
  }
}

export function fromJson(json: unknown): Value {
  if (Array.isArray(json)) return list(json.map(fromJson))
  if (!json || typeof json !== 'object') return json as Value
  return table(Object.entries(json).map(([key, each]) => [key, fromJson(each)]))
}
