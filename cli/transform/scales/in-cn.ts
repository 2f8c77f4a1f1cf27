import type { Node, ObjectExpression } from '@babel/types'
import { applyEdits } from '../edits.ts'
import { appendMember, withoutMember } from '../lists.ts'
import { calleeOf, declaredValues, keyOf, parseScript, spanOf, unwrap, visit } from '../syntax.ts'
import type { ScaleName, ScaleValue } from './names.ts'

/** The way to one scale's list in a call of `extendTailwindMerge`, as far as the file has it. */
interface Route {
  /** The last object on the way, and the keys that are missing below it. */
  object: ObjectExpression
  missing: string[]
  list?: Extract<Node, { type: 'ArrayExpression' }>
  constants: Map<string, Node>
}

/** Nothing if the file does not parse, has no such call, or works its settings out as it runs. */
function routeTo(source: string, scale: ScaleName): Route | undefined {
  let program
  try {
    program = parseScript(source)
  } catch {
    return undefined
  }
  const constants = declaredValues(program.body)
  const resolve = (node: Node): Node => {
    const bare = unwrap(node)
    return unwrap((bare.type === 'Identifier' && constants.get(bare.name)) || bare)
  }
  const settings: Node[] = []
  visit(program, (node) => {
    if (node.type === 'CallExpression' && calleeOf(node) === 'extendTailwindMerge')
      settings.push(...node.arguments.slice(0, 1))
  })

  let node = settings.length === 1 ? resolve(settings[0]!) : undefined
  const keys = ['extend', 'theme', scale]
  for (const [at, key] of keys.entries()) {
    if (node?.type !== 'ObjectExpression') return undefined
    const object = node
    const member = object.properties.findLast((each) => keyOf(each) === key)
    // What is spread in may have the key, and a second one would take its place.
    if (!member && object.properties.some(({ type }) => type === 'SpreadElement')) return undefined
    if (!member) return { object, missing: keys.slice(at), constants }
    node = member.type === 'ObjectProperty' ? resolve(member.value) : undefined
    if (key === scale && node?.type === 'ArrayExpression')
      return { object, missing: [], list: node, constants }
  }
  return undefined
}

export function canTeach(source: string, [scale]: ScaleValue): boolean {
  return routeTo(source, scale) !== undefined
}

/** Whether `cn` lists a value, or has a pattern in that list which matches it. */
export function knows(source: string, [scale, name]: ScaleValue): boolean {
  const route = routeTo(source, scale)
  const seen = new Set<Node>()
  let isKnown = false
  function search(root: Node): void {
    if (seen.has(root)) return
    seen.add(root)
    visit(root, (node) => {
      if (node.type === 'StringLiteral') isKnown ||= node.value === name
      if (node.type === 'RegExpLiteral') isKnown ||= new RegExp(node.pattern, node.flags).test(name)
      const value = node.type === 'Identifier' && route?.constants.get(node.name)
      if (value) search(value)
    })
  }
  if (route?.list) search(route.list)
  return isKnown
}

function withValue(source: string, [scale, name]: ScaleValue): string {
  const route = routeTo(source, scale)
  if (!route || knows(source, [scale, name])) return source
  const quote = /["'](?=tailwind-merge)/.exec(source)?.[0] ?? "'"
  const quoted = (text: string): string => quote + text + quote
  const { object, missing, list } = route
  const last = (list?.elements ?? object.properties).at(-1)

  const isQuoting = last?.type === 'ObjectProperty' && last.key.type === 'StringLiteral'
  const code = missing.reduceRight((inner, key) => {
    const written = key.includes('-') || (isQuoting && missing.length === 1) ? quoted(key) : key
    return key === scale ? `${written}: [${inner}]` : `${written}: { ${inner} }`
  }, quoted(name))
  return appendMember(source, spanOf(list ?? object), last ? spanOf(last) : undefined, code)
}

function withoutValue(source: string, [scale, name]: ScaleValue): string {
  const { object, list } = routeTo(source, scale) ?? {}
  const elements = list?.elements.flatMap((each) => each ?? []) ?? []
  const at = elements.findIndex((each) => each.type === 'StringLiteral' && each.value === name)
  if (!object || at < 0) return source

  // A list that held nothing else goes too, as it came.
  const key = object.properties.findIndex(
    (each) => each.type === 'ObjectProperty' && each.value === list,
  )
  const isAlone = elements.length === 1 && key >= 0
  const edit = isAlone
    ? withoutMember(source, object.properties.map(spanOf), key)
    : withoutMember(source, elements.map(spanOf), at)
  return applyEdits(source, [edit])
}

/** The source of `cn` with `values` in its settings, in place of the `earlier` ones. */
export function teach(source: string, values: ScaleValue[], earlier: ScaleValue[] = []): string {
  return values.reduce(withValue, earlier.reduce(withoutValue, source))
}
