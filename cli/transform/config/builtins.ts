import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import {
  callable,
  either,
  is,
  isPrimitive,
  list,
  longest,
  memberOf,
  merge,
  spreadInto,
  spreadItems,
  table,
  truthOf,
  unknown,
  type List,
  type Unknown,
  type Value,
} from './values.ts'

/** The modules whose `define…` functions give back what they are given. Any other's may not. */
const plainDefiners =
  /^(global|vite|vite-plus|rolldown-vite|vitest\/config|astro\/config|nuxt(\/config)?|wxt|electron-vite|vitepress|@rsbuild\/core|@rspack\/(cli|core)|@vue\/cli-service|(#q-app|quasar|@quasar\/app-\w+)(\/wrappers)?)$/

type Builtin = (args: Value[], cwd: string) => Value

function textOf(value: Value): string | undefined {
  if (is(value, 'url')) return value.href
  return typeof value === 'string' ? value : undefined
}

/** A function of strings, whose result is unknown unless they all are known. */
function ofText(run: (texts: string[], cwd: string) => Value): Builtin {
  return (args, cwd) => {
    const texts = args.flatMap((each) => textOf(each) ?? [])
    try {
      return texts.length === args.length ? run(texts, cwd) : unknown(...args)
    } catch {
      return unknown(...args)
    }
  }
}

function ofTable(run: (members: Map<string, Value>) => Value[]): Builtin {
  return ([value]) =>
    is(value, 'table') && !value.rest ? list(run(value.members)) : unknown(value)
}

const first: Builtin = ([value]) => value
const newUrl = ofText(([address = '', base]) => ({
  kind: 'url',
  href: new URL(address, base).href,
}))

const builtins: Record<string, Builtin> = {
  'path resolve': ofText((parts, cwd) => path.resolve(cwd, ...parts)),
  'path join': ofText((parts) => path.join(...parts)),
  'path dirname': ofText(([file = '']) => path.dirname(file)),
  'path basename': ofText(([file = '', end]) => path.basename(file, end)),
  'path normalize': ofText(([file = '']) => path.normalize(file)),
  'url fileURLToPath': ofText(([address = '']) => fileURLToPath(address)),
  'url pathToFileURL': ofText(([file = '']) => ({ kind: 'url', href: pathToFileURL(file).href })),
  'url URL': newUrl,
  'global URL': newUrl,
  'process cwd': (_, cwd) => cwd,
  'global process.cwd': (_, cwd) => cwd,
  'fs realpathSync': first,
  'vite normalizePath': first,
  'global Promise.resolve': first,
  'global Promise.all': first,
  'global Object.freeze': first,
  'global Object.keys': ofTable((members) => [...members.keys()]),
  'global Object.values': ofTable((members) => [...members.values()]),
  'global Object.entries': ofTable((members) => [...members].map((entry) => list(entry))),
  'global Object.fromEntries'([entries]) {
    const result = table()
    for (const entry of spreadItems(entries)) {
      const key = memberOf(entry, '0')
      if (typeof key === 'string') result.members.set(key, memberOf(entry, '1'))
      else result.rest = unknown(entry)
    }
    return result
  },
  'global Object.assign'([target, ...sources]) {
    if (!is(target, 'table')) return unknown(target, ...sources)
    for (const source of sources) spreadInto(target, source)
    return target
  },
  'global RegExp': ofText(([source = '', flags]) => ({
    kind: 'pattern',
    pattern: new RegExp(source, flags),
  })),
  'defu defu': (args) => args.reduce((over, base) => merge(base, over), undefined),
  'kit createResolver': ofText(([base = '']) => {
    const folder = base.startsWith('file:') ? path.dirname(fileURLToPath(base)) : base
    const resolve = ofText((parts) => path.resolve(folder, ...parts))
    return table([['resolve', callable((args) => resolve(args, folder))]])
  }),
}

const sameModules: Record<string, string> = {
  'pathe': 'path',
  'upath': 'path',
  'path/posix': 'path',
  '@nuxt/kit': 'kit',
  'nuxt/kit': 'kit',
}

/** Calls something that the config takes from a package or from the platform. */
export function callForeign(callee: Unknown, args: Value[], cwd: string): Value {
  const from = callee.from?.replace(/^node:/, '') ?? ''
  const name = callee.name.replace(/^default(\.|$)/, '').replace(/^posix\./, '')

  if (!callee.inputs) {
    const key = `${sameModules[from] ?? from} ${name || from}`
    const builtin = builtins[key.replace('global path.', 'path ')]
    if (builtin) return builtin(args, cwd)
    if (plainDefiners.test(from)) {
      if (/^(define(\w*Config\w*|Project)|configure)$/.test(name)) return args[0]
      if (/^merge(Rsbuild)?Config$/.test(name)) return merge(args[0], args[1])
    }
  }
  return { ...callee, inputs: [...(callee.inputs ?? []), ...args] }
}

const stringMethods =
  /^(replace(All)?|slice|substring|split|concat|trim|toString|to(Low|Upp)erCase|(starts|ends)With|includes)$/

export function callStringMethod(text: string, name: string, args: Value[]): Value {
  const plain = args.map((each) => (is(each, 'pattern') ? each.pattern : each))
  const isKnown = args.every((each) => isPrimitive(each) || is(each, 'pattern'))
  if (!isKnown || !stringMethods.test(name)) return unknown(text, ...args)
  try {
    const result = Reflect.apply(Reflect.get(String.prototype, name), text, plain) as
      string | boolean | string[]
    return Array.isArray(result) ? list(result) : result
  } catch {
    return unknown(text, ...args)
  }
}

/** `added` turns an item into what the list gains, which under a condition may be nothing. */
export function callListMethod(
  target: List,
  name: string,
  args: Value[],
  added: (item: Value) => Value,
): Value {
  const { items, sites } = target
  const [callback] = args
  const apply = (item: Value, index: number): Value =>
    is(callback, 'function') ? callback.call([item, index]) : unknown(item)

  switch (name) {
    case 'push':
    case 'unshift':
      return items.length > longest ? unknown() : items[name](...args.map(added))
    case 'concat':
      return list([target, ...args].flatMap(spreadItems), sites)
    case 'flat':
      return list(items.flatMap(spreadItems), sites)
    case 'map':
    case 'forEach':
      return list(items.map(apply))
    case 'flatMap':
      return list(items.map(apply).flatMap(spreadItems))
    case 'filter': {
      const passes = (item: Value, index: number): boolean =>
        truthOf(is(callback, 'function') ? apply(item, index) : item) !== false
      return list(items.filter(passes), sites)
    }
    case 'reduce':
      if (!is(callback, 'function') || args.length < 2) break
      return items.reduce((sum, item, index) => callback.call([sum, item, index]), args[1])
    case 'join':
      if (items.every(isPrimitive) && isPrimitive(callback)) return items.join(callback?.toString())
  }
  return unknown(target, ...args)
}

/** The result of a binary operator, for those that paths and simple conditions need. */
export function operate(operator: string, left: Value, right: Value): Value {
  if (is(left, 'either'))
    return either(...left.options.map((each) => operate(operator, each, right)))
  if (!isPrimitive(left) || !isPrimitive(right)) return unknown(left, right)
  if (operator === '===') return left === right
  if (operator === '!==') return left !== right
  const joinsText = operator === '+' && (typeof left === 'string' || typeof right === 'string')
  const text = `${left}${right}`
  return joinsText && text.length <= longest ? text : unknown()
}
