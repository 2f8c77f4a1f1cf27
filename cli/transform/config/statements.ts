import type { Node } from '@babel/types'
import { evaluate, nameOf } from './expressions.ts'
import type { Scope } from './scope.ts'
import { either, is, list, memberOf, spreadItems, truthOf, unknown, type Value } from './values.ts'

/** Declares the names in a pattern, and gives them. */
export function bind(pattern: Node, value: Value, scope: Scope): string[] {
  switch (pattern.type) {
    case 'Identifier':
      scope.declare(pattern.name, () => value)
      return [pattern.name]
    case 'AssignmentPattern':
      return bind(pattern.left, value === undefined ? evaluate(pattern.right, scope) : value, scope)
    case 'RestElement':
      return bind(pattern.argument, value, scope)
    case 'ArrayPattern':
      return pattern.elements.flatMap((element, index) => {
        if (element?.type !== 'RestElement')
          return element ? bind(element, memberOf(value, `${index}`), scope) : []
        return bind(
          element,
          is(value, 'list') ? list(value.items.slice(index)) : unknown(value),
          scope,
        )
      })
    case 'ObjectPattern': {
      const others = is(value, 'table')
        ? { ...value, members: new Map(value.members) }
        : unknown(value)
      return pattern.properties.flatMap((property) => {
        if (property.type === 'RestElement') return bind(property, others, scope)
        const key = nameOf(property.key, property.computed, scope)
        if (key && is(others, 'table')) others.members.delete(key)
        return bind(property.value, key ? memberOf(value, key) : unknown(value), scope)
      })
    }
    default:
      return []
  }
}

/** Declares what a `const`, `let` or `function` does, and gives the names. */
export function declare(node: Node | null | undefined, scope: Scope): string[] {
  if (node?.type === 'FunctionDeclaration' && node.id)
    return bind(node.id, evaluate(node, scope), scope)
  if (node?.type !== 'VariableDeclaration' || node.declare) return []
  return node.declarations.flatMap(({ id, init }) => bind(id, evaluate(init, scope), scope))
}

/** Functions can be called from above the place where they are written. */
export function hoist(statements: Node[], scope: Scope): void {
  for (const statement of statements) {
    const node = 'declaration' in statement ? statement.declaration : statement
    if (node?.type === 'FunctionDeclaration') declare(node, scope)
  }
}

/** What a function's body returns. */
export function resultOf(statements: Node[], scope: Scope): Value {
  const results: Value[] = []
  if (!runBlock(statements, scope, results)) results.push(undefined)
  return either(...results)
}

function runBlock(statements: Node[], scope: Scope, results: Value[]): boolean {
  hoist(statements, scope)
  return statements.some((statement) => runStatement(statement, scope, results))
}

/** Adds whatever a statement may return to `results`, and tells whether it is sure to leave. */
export function runStatement(
  node: Node | null | undefined,
  scope: Scope,
  results: Value[],
): boolean {
  const run = (inner: Node | null | undefined): boolean =>
    runStatement(inner, scope.child(), results)

  switch (node?.type) {
    case 'VariableDeclaration':
      declare(node, scope)
      return false
    case 'ExpressionStatement':
      evaluate(node.expression, scope)
      return false
    case 'ReturnStatement':
      results.push(evaluate(node.argument, scope))
      return true
    case 'ThrowStatement':
      return true
    case 'BlockStatement':
      return runBlock(node.body, scope.child(), results)
    case 'TryStatement':
      return run(node.block)
    case 'IfStatement': {
      const truth = truthOf(evaluate(node.test, scope))
      if (truth !== undefined) return run(truth ? node.consequent : node.alternate)
      return scope.perhaps(() => [node.consequent, node.alternate].map(run).every(Boolean))
    }
    case 'SwitchStatement': {
      const cases = node.cases.filter(({ consequent }) => consequent.length > 0)
      const leaves = scope.perhaps(() =>
        cases.map(({ consequent }) => runBlock(consequent, scope.child(), results)),
      )
      return leaves.every(Boolean) && node.cases.some(({ test }) => !test)
    }
    case 'ForOfStatement':
    case 'ForInStatement': {
      const over = evaluate(node.right, scope)
      const keys = is(over, 'table') ? [...over.members.keys()] : [unknown()]
      for (const item of node.type === 'ForOfStatement' ? [...spreadItems(over)] : keys) {
        const turn = scope.child()
        if (node.left.type === 'VariableDeclaration')
          node.left.declarations.forEach(({ id }) => bind(id, item, turn))
        runStatement(node.body, turn, results)
      }
      return false
    }
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      scope.perhaps(() => run(node.body))
      return false
    default:
      return false
  }
}
