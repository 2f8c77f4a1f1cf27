import { evaluateConfig, loneConfig } from './module.ts'
import {
  either,
  is,
  memberOf,
  optionsOf,
  unknown,
  type Callable,
  type Unknown,
  type Value,
} from './values.ts'

const results = new WeakMap<Callable, Value>()

/** Tools take a function in place of a config, and call it with a mode that is not known here. */
export function settle(value: Value): Value {
  if (is(value, 'either')) return either(...value.options.map(settle))
  if (!is(value, 'function')) return value
  if (!results.has(value)) results.set(value, value.call([unknown(), unknown()]))
  return results.get(value)
}

/** A key that ends in `()` holds a function, as WXT's `vite` must. */
export function keyIn(step: string): string {
  return step.replace('()', '')
}

export function valueAt(value: Value, path: string[]): Value {
  return path.reduce((parent, step) => settle(memberOf(parent, keyIn(step))), settle(value))
}

/** The value of a config that imports nothing of the user's. */
export function valueOfSource(source: string): Value {
  return evaluateConfig(loneConfig.file, { ...loneConfig.host, read: () => source }).value
}

/** Everything that a value may be or list, however deep the lists go. */
export function itemsOf(value: Value, seen = new Set<Value>()): Value[] {
  if (!is(value, 'list') && !is(value, 'either')) return value === undefined ? [] : [value]
  if (seen.has(value)) return []
  seen.add(value)
  return (is(value, 'list') ? value.items : value.options).flatMap((each) => itemsOf(each, seen))
}

/** The known strings of a value that is one, or a list or an object of them. */
export function stringsOf(value: Value): string[] {
  return itemsOf(value)
    .flatMap((item) =>
      is(item, 'table') ? [...item.members.values()].flatMap((each) => itemsOf(each)) : [item],
    )
    .filter((item) => typeof item === 'string')
}

/** Every value within one, the arguments of unknown calls and what functions refer to included. */
export function partsOf(root: Value): Value[] {
  const parts = new Set([root])
  for (const value of parts) {
    let inner: Value[] = []
    if (is(value, 'list')) inner = value.items
    else if (is(value, 'either')) inner = value.options
    else if (is(value, 'unknown')) inner = value.inputs ?? []
    else if (is(value, 'function')) inner = value.references?.() ?? []
    else if (is(value, 'table')) {
      inner = [value.rest, ...[...value.members].filter(([, each]) => each !== false).flat()]
    }
    for (const each of inner) parts.add(each)
  }
  return [...parts]
}

/** Whether a package is used anywhere within a value, by import or by name. */
export function usesPackage(value: Value, name: RegExp): boolean {
  return partsOf(value).some((part) => {
    const text = is(part, 'unknown') ? part.from : part
    return typeof text === 'string' && name.test(text)
  })
}

/** The call of a package's plugin within a value. Its `inputs` are the options. */
export function pluginIn(value: Value, name: RegExp): Unknown | undefined {
  return partsOf(value)
    .filter((part) => is(part, 'unknown'))
    .find(({ from, inputs }) => inputs && name.test(from ?? ''))
}

/** Whether some of a value is beyond knowing. */
export function isOpen(value: Value): boolean {
  return optionsOf(value).some((each) => is(each, 'unknown') || (is(each, 'table') && !!each.rest))
}

export interface ConfigAlias {
  /** With no slash at its end. */
  name: string
  /** As the config gives it. Absent when it cannot be known. */
  target?: string
}

/** Aliases in either of Vite's forms: an object, or a list of `{ find, replacement }`. */
export function aliasesIn(value: Value): ConfigAlias[] {
  return itemsOf(value)
    .filter((item) => is(item, 'table'))
    .flatMap(({ members }): [Value, Value][] =>
      members.has('find') ? [[members.get('find'), members.get('replacement')]] : [...members],
    )
    .flatMap(([find, replacement]) => {
      const name = is(find, 'pattern') ? prefixOf(find.pattern) : find
      if (typeof name !== 'string') return []
      const targets = optionsOf(replacement).filter((each) => each !== undefined)
      const [only] = targets.length === 1 ? targets : []
      const target = typeof only === 'string' ? only.replace(/\$1$/, '') : undefined
      return [{ name: name.replace(/\/$/, ''), target }]
    })
}

/** The text that a pattern such as `/^@\/(.*)$/` asks an import to start with. */
function prefixOf({ source }: RegExp): string | undefined {
  const start = /^\^?((?:\\\W|[\w@~#/-])+)(?:\(\.[*+]\)\$?|\(\?=\\\/\))?$/.exec(source)?.[1]
  return start?.replaceAll('\\', '')
}
