import type { Node as Babel } from '@babel/types'
import { calleeOf, unwrap } from '../../syntax.ts'
import type { ItemFacts, ListRule } from './nodes.ts'

// Which of a script's lists merge as sets, and what their entries are called.

const rule = (name: string, order: ListRule['order'], separator = ','): ListRule => ({
  name,
  order,
  separator,
  spacing: ' ',
})
const byLine = { isSeparatorOptional: true, spacing: '\n' } as const

export const topLevel: ListRule = { ...rule('statements', 'kept', ';'), ...byLine }
export const parameters: ListRule = rule('parameters', 'positional')
const statements: ListRule = { ...topLevel, order: 'strict' }
const members: ListRule = { ...rule('members', 'free', ';'), isSeparatorOptional: true }

/** By node and field: the list's rule, and its brackets. */
const lists: Record<string, [ListRule, string]> = {
  'BlockStatement.body': [statements, '{}'],
  'TSModuleBlock.body': [topLevel, '{}'],
  'SwitchStatement.cases': [{ ...rule('cases', 'strict', ';'), ...byLine }, '{}'],
  'SwitchCase.consequent': [statements, ''],
  'ClassBody.body': [{ ...rule('class', 'kept', ';'), ...byLine }, '{}'],
  'ObjectExpression.properties': [rule('object', 'kept'), '{}'],
  'ObjectPattern.properties': [rule('pattern', 'free'), '{}'],
  'ArrayExpression.elements': [rule('array', 'strict'), '[]'],
  'ArrayPattern.elements': [rule('places', 'positional'), '[]'],
  'TSTupleType.elementTypes': [rule('tuple', 'positional'), '[]'],
  'TSInterfaceBody.body': [members, '{}'],
  'TSTypeLiteral.members': [members, '{}'],
  'TSEnumDeclaration.members': [rule('enum', 'strict'), '{}'],
  'TSInterfaceDeclaration.extends': [rule('heritage', 'free'), ''],
  'TSUnionType.types': [rule('union', 'free', '|'), ''],
  'TSIntersectionType.types': [rule('intersection', 'free', '&'), ''],
  'TSTypeParameterDeclaration.params': [rule('type-parameters', 'positional'), '<>'],
  'TSTypeParameterInstantiation.params': [rule('type-arguments', 'positional'), '<>'],
}

export function listRuleOf(node: Babel, field: string): [ListRule, string] | undefined {
  const known = lists[`${node.type}.${field}`]
  if (known || field === 'params' || field === 'parameters')
    return known ?? (node.type === 'TSIndexSignature' ? undefined : [parameters, '()'])
  if (field !== 'arguments') return undefined
  const joinsClasses = /^(cn|clsx|cx|twMerge|twJoin)$/.test(calleeOf(node) ?? '')
  return [joinsClasses ? rule('class-arguments', 'kept') : rule('arguments', 'positional'), '()']
}

export function isImportLike(node: Babel): boolean {
  return (
    node.type === 'ImportDeclaration' ||
    node.type === 'ExportAllDeclaration' ||
    (node.type === 'ExportNamedDeclaration' && !node.declaration && node.specifiers.length > 0)
  )
}

export function nameOf(node: Babel | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name
  const isLiteral = node?.type === 'StringLiteral' || node?.type === 'NumericLiteral'
  return isLiteral ? String(node.value) : undefined
}

/** The macro that may be called once, if an expression is a call of it. */
export function macroOf(given: Babel | null | undefined): string | undefined {
  const node = given && unwrap(given)
  if (node?.type !== 'CallExpression') return undefined
  const name = calleeOf(node) ?? ''
  if (name === 'withDefaults') return macroOf(node.arguments[0])
  return /^define(Props|Emits|Slots|Options|Expose)$/.test(name) ? `${name}()` : undefined
}

function statementFacts(node: Babel): ItemFacts {
  const isSelfEnding = /^(Function|Class|TSInterface|TSEnum|TSModule)Declaration$|Statement$/.test(
    node.type,
  )
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration ? statementFacts(node.declaration) : {}
    case 'ExportDefaultDeclaration':
      return { key: 'default', isSelfEnding: node.declaration.type.endsWith('Declaration') }
    case 'ExpressionStatement':
      return { key: macroOf(node.expression), joins: true }
    case 'VariableDeclaration': {
      const { id, init } = node.declarations[0]!
      return { key: macroOf(init) ?? nameOf(id), joins: !!macroOf(init) }
    }
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return { key: `type ${node.id.name}`, isSelfEnding }
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return { key: node.id?.name, isSelfEnding }
    default:
      return { isSelfEnding: isSelfEnding && !/^(Return|Throw|Break|Continue)/.test(node.type) }
  }
}

/** The name of an event in `(event: 'close'): void`. */
function eventOf(node: Babel): string | undefined {
  const [first] = node.type === 'TSCallSignatureDeclaration' ? node.parameters : []
  const annotation = first?.typeAnnotation
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
  return type?.type === 'TSLiteralType' ? nameOf(type.literal) : undefined
}

export function itemFactsOf(node: Babel, list: ListRule, owner?: Babel): ItemFacts {
  if (isImportLike(node)) {
    const keyword = node.type === 'ImportDeclaration' ? 'import' : 'export'
    const [kind, from] = [Reflect.get(node, `${keyword}Kind`), nameOf(Reflect.get(node, 'source'))]
    return { isImport: true, key: `${keyword} ${kind === 'type'} ${from}` }
  }
  if (list.name === 'statements') return statementFacts(node)
  if (node.type === 'SpreadElement' || node.type === 'RestElement') return { isBarrier: true }
  if (node.type === 'SwitchCase') return { key: nameOf(node.test), isSelfEnding: true }
  if (node.type === 'TSEnumMember') return { key: nameOf(node.id) }

  if ('key' in node) {
    const name = 'computed' in node && node.computed ? undefined : nameOf(node.key)
    const accessor = 'kind' in node && /^[gs]et$/.test(node.kind ?? '') ? `${node.kind} ` : ''
    return { key: name && accessor + name, isSelfEnding: node.type === 'ClassMethod' }
  }
  // A list of words is a set of them: variants' names, or the props to leave out.
  const isSetOfWords = list.name === 'array' || (owner && /omit|pick/i.test(calleeOf(owner) ?? ''))
  return { key: isSetOfWords && node.type === 'StringLiteral' ? node.value : eventOf(node) }
}
