import type { Expression, Node, Program } from '@babel/types'
import { babelParse, parse, walk, type SFCDescriptor } from '@vue/compiler-sfc'
import type { Span } from './edits.ts'

/** Parses JavaScript or TypeScript. `offset` is where the code starts in its file. */
export function parseScript(code: string, offset = 0, jsx = false): Program {
  return babelParse(code, {
    sourceType: 'module',
    plugins: jsx ? ['typescript', 'jsx'] : ['typescript'],
    startIndex: offset,
    startColumn: offset,
  }).program
}

export function parseComponent(source: string, filename: string): SFCDescriptor {
  const { descriptor, errors } = parse(source, { filename, sourceMap: false })
  if (errors[0]) throw errors[0]
  return descriptor
}

export function visit(root: Node, enter: (node: Node) => void): void {
  walk(root, { enter })
}

export function spanOf(node: { start?: number | null; end?: number | null }): Span {
  return { start: node.start ?? 0, end: node.end ?? 0 }
}

export function textOf(source: string, node: Node): string {
  const { start, end } = spanOf(node)
  return source.slice(start, end)
}

/** Looks through `as`, `satisfies` and `!`. */
export function unwrap(node: Node): Node {
  const isWrapper =
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSNonNullExpression'
  return isWrapper ? unwrap(node.expression) : node
}

/** The name of an object's member, unless it is computed. */
export function keyOf(member: Node): string | undefined {
  if (member.type !== 'ObjectProperty' && member.type !== 'ObjectMethod') return undefined
  if (member.key.type === 'StringLiteral') return member.key.value
  return member.key.type === 'Identifier' && !member.computed ? member.key.name : undefined
}

export function calleeOf(node: Node): string | undefined {
  const isPlainCall = node.type === 'CallExpression' && node.callee.type === 'Identifier'
  return isPlainCall ? (node.callee as { name: string }).name : undefined
}

/** The initial value of every variable that the statements declare, by name. */
export function declaredValues(statements: Node[]): Map<string, Expression> {
  const values = new Map<string, Expression>()
  for (const statement of statements) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node?.type !== 'VariableDeclaration') continue
    for (const { id, init } of node.declarations) {
      if (id.type === 'Identifier' && init) values.set(id.name, init)
    }
  }
  return values
}
