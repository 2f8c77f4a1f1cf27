import type { Node, ObjectExpression, Program } from '@babel/types'
import { calleeOf, declaredValues, keyOf, parseScript, unwrap, visit } from '../syntax.ts'

/** A bundler's config file, parsed but never run. */
export interface ConfigModule {
  program: Program
  /** The object that it exports, if that can be told for sure. */
  root?: ObjectExpression
  /** Follows a variable to its value. */
  resolve: (node: Node) => Node
}

export function parseConfig(source: string): ConfigModule | undefined {
  let program: Program
  try {
    program = parseScript(source)
  } catch {
    return undefined
  }

  const statements: Node[] = []
  visit(program, (node) => node.type === 'VariableDeclaration' && statements.push(node))
  const values = declaredValues(statements)

  function resolve(node: Node, depth = 0): Node {
    const bare = unwrap(node)
    const value = bare.type === 'Identifier' && depth < 8 && values.get(bare.name)
    return value ? resolve(value, depth + 1) : bare
  }

  function objectOf(given: Node | null | undefined): ObjectExpression | undefined {
    const node = given && resolve(given)
    switch (node?.type) {
      case 'ObjectExpression':
        return node
      case 'CallExpression':
        // Other calls may do anything with their argument.
        return /^(define\w*Config|mergeConfig)$/.test(calleeOf(node) ?? '')
          ? objectOf(node.arguments[calleeOf(node) === 'mergeConfig' ? 1 : 0])
          : undefined
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return objectOf(node.body.type === 'BlockStatement' ? onlyReturn(node.body) : node.body)
      default:
        return undefined
    }
  }

  return { program, resolve, root: objectOf(exportedValue(program)) }
}

function exportedValue(program: Program): Node | undefined {
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') return statement.declaration
    if (statement.type !== 'ExpressionStatement') continue
    const { expression } = statement
    if (expression.type !== 'AssignmentExpression') continue
    const { left, right } = expression
    const isExports =
      left.type === 'MemberExpression' && 'name' in left.object && left.object.name === 'module'
    if (isExports) return right
  }
  return undefined
}

/** What a function body returns, unless it has several ways to. */
function onlyReturn(body: Node): Node | null | undefined {
  const inner: Node[] = []
  const returns: (Node | null | undefined)[] = []
  visit(body, (node) => {
    if ('params' in node && 'body' in node) inner.push(node)
    const isNested = inner.some(({ start, end }) => start! <= node.start! && node.end! <= end!)
    if (node.type === 'ReturnStatement' && !isNested) returns.push(node.argument)
  })
  return returns.length === 1 ? returns[0] : undefined
}

export function memberOf(
  config: ConfigModule,
  object: Node | undefined,
  key: string,
): Node | undefined {
  if (object?.type !== 'ObjectExpression') return undefined
  const member = object.properties.findLast((property) => keyOf(property) === key)
  return member?.type === 'ObjectProperty' ? config.resolve(member.value) : member
}

export function valueAt(config: ConfigModule, path: string[]): Node | undefined {
  return path.reduce<Node | undefined>((node, key) => memberOf(config, node, key), config.root)
}
