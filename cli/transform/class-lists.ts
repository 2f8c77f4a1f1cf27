import type { Node, ObjectProperty } from '@babel/types'
import type { ElementNode, RootNode } from '@vue/compiler-core'
import type { Span } from './edits.ts'
import { isScriptFile } from './scripts.ts'
import {
  calleeOf,
  declaredValues,
  keyOf,
  parseComponent,
  parseScript,
  spanOf,
  unwrap,
  visit,
} from './syntax.ts'

/** Text that is a list of classes: the inside of a string, or an object key without quotes. */
export interface ClassList extends Span {
  bareKey?: 'plain' | 'shorthand'
}

const joiners = new Set(['cn', 'clsx', 'cx', 'twMerge', 'twJoin'])
const classAttribute = /^(class|className|.+-class|.+Class)$/

/** Every class list in a script or component, in order. Other strings are never among them. */
export function findClassLists(source: string, path: string): ClassList[] {
  const lists = new Map<number, ClassList>()
  const add = (list: ClassList): void => void lists.set(list.start, list)

  if (isScriptFile(path)) {
    const program = parseScript(source, 0, path.endsWith('x'))
    classFinder(program.body, add).inCode(program)
  } else if (path.endsWith('.vue')) {
    const { script, scriptSetup, template } = parseComponent(source, path)
    const programs = [script, scriptSetup].flatMap((block) =>
      block ? [parseScript(block.content, block.loc.start.offset, block.lang?.endsWith('x'))] : [],
    )
    const finder = classFinder(
      programs.flatMap((program) => program.body),
      add,
    )
    programs.forEach(finder.inCode)
    if (template?.ast) findInTemplate(template.ast, finder, add)
  }
  return [...lists.values()].sort((a, b) => a.start - b.start)
}

interface ClassFinder {
  /** Searches code for calls and properties that take classes. */
  inCode: (root: Node) => void
  /** Reads an expression whose value is used as classes. */
  inValue: (node: Node | null | undefined) => void
}

function classFinder(statements: Node[], add: (list: ClassList) => void): ClassFinder {
  const constants = declaredValues(statements)
  const seen = new Set<Node>()

  function resolve(node: Node): Node {
    const bare = unwrap(node)
    const value = bare.type === 'Identifier' && constants.get(bare.name)
    return value ? unwrap(value) : bare
  }

  function properties(node: Node | null | undefined): ObjectProperty[] {
    const object = node && resolve(node)
    if (object?.type !== 'ObjectExpression') return []
    return object.properties.filter((member) => member.type === 'ObjectProperty')
  }

  function inValue(given: Node | null | undefined): void {
    const node = given && resolve(given)
    if (!node || seen.has(node)) return
    seen.add(node)

    const { start, end } = spanOf(node)
    switch (node.type) {
      case 'StringLiteral':
        return add({ start: start + 1, end: end - 1 })
      case 'TemplateLiteral':
        return node.quasis.forEach((quasi, index) => {
          // A word that runs on from a `${}` is the rest of a class that began earlier.
          const runOn = index === 0 ? 0 : quasi.value.raw.search(/\s|$/)
          add({ start: spanOf(quasi).start + runOn, end: spanOf(quasi).end })
          const startsWord = /\s$/.test(quasi.value.raw) || (index === 0 && !quasi.value.raw)
          if (startsWord) inValue(node.expressions[index])
        })
      case 'ArrayExpression':
        return node.elements.forEach(inValue)
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].forEach(inValue)
      case 'LogicalExpression':
        return (node.operator === '&&' ? [node.right] : [node.left, node.right]).forEach(inValue)
      case 'MemberExpression':
        return properties(node.object).forEach(({ value }) => inValue(value))
      case 'ObjectExpression':
        return properties(node).forEach(({ key, computed, shorthand }) => {
          if (computed || key.type === 'StringLiteral') inValue(key)
          else add({ ...spanOf(key), bareKey: shorthand ? 'shorthand' : 'plain' })
        })
      case 'CallExpression': {
        const getter = calleeOf(node) === 'computed' && node.arguments[0]
        if (getter && getter.type === 'ArrowFunctionExpression') inValue(getter.body)
      }
    }
  }

  function inCode(root: Node): void {
    visit(root, (node) => {
      if (node.type === 'ObjectProperty' && /^class(Name)?$/.test(keyOf(node) ?? '')) {
        if (!node.shorthand && unwrap(node.value).type !== 'ObjectExpression') inValue(node.value)
      }
      if (node.type !== 'CallExpression') return

      const callee = calleeOf(node) ?? ''
      if (joiners.has(callee)) node.arguments.forEach(inValue)
      if (callee !== 'cva') return
      inValue(node.arguments[0])
      const variants = properties(node.arguments[1]).find((member) => keyOf(member) === 'variants')
      for (const variant of properties(variants?.value)) {
        for (const option of properties(variant.value)) inValue(option.value)
      }
    })
  }

  return { inCode, inValue }
}

function findInTemplate(
  parent: RootNode | ElementNode,
  finder: ClassFinder,
  add: (list: ClassList) => void,
): void {
  for (const element of parent.children) {
    if (!('props' in element)) continue

    for (const prop of element.props) {
      if (!('modifiers' in prop)) {
        if (!prop.value || !classAttribute.test(prop.name)) continue
        const { start, end, source } = prop.value.loc
        const quote = /^["']/.test(source) ? 1 : 0
        add({ start: start.offset + quote, end: end.offset - quote })
      } else if (prop.name === 'bind' && prop.exp) {
        const { source, start } = prop.exp.loc
        const [statement] = parseScript(`(${source})`, start.offset - 1).body
        if (statement?.type !== 'ExpressionStatement') continue
        if (classAttribute.test(prop.arg?.loc.source ?? '')) finder.inValue(statement.expression)
        finder.inCode(statement)
      }
    }
    findInTemplate(element, finder, add)
  }
}
