import type {
  AssignmentExpression,
  Function as FunctionNode,
  LogicalExpression,
  MemberExpression,
  Node,
  ObjectExpression,
  OptionalMemberExpression,
} from '@babel/types'
import { unwrap, visit } from '../syntax.ts'
import { callForeign, callListMethod, callStringMethod, operate } from './builtins.ts'
import type { Scope } from './scope.ts'
import { bind, resultOf } from './statements.ts'
import {
  either,
  is,
  isPrimitive,
  list,
  memberOf,
  optionsOf,
  spreadInto,
  spreadItems,
  table,
  truthOf,
  unknown,
  type Callable,
  type Table,
  type Value,
} from './values.ts'

const deepestCall = 24

export function evaluate(given: Node | null | undefined, scope: Scope): Value {
  if (!given) return undefined
  if (scope.run.fuel-- < 0) return unknown()
  const node = unwrap(given)

  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'RegExpLiteral':
      return call(
        { kind: 'unknown', from: 'global', name: 'RegExp' },
        [node.pattern, node.flags],
        scope,
      )
    case 'TemplateLiteral':
      return node.quasis.reduce<Value>((text, { value }, index) => {
        const next = node.expressions[index]
        return operate('+', operate('+', text, value.cooked), next ? evaluate(next, scope) : '')
      }, '')
    case 'Identifier':
      return node.name === 'undefined' ? undefined : scope.read(node.name)
    case 'MetaProperty':
      return scope.read('import.meta')
    case 'Import':
      return scope.read('require')
    case 'ArrayExpression':
      return list(evaluateAll(node.elements, scope), [{ file: scope.file, node }])
    case 'ObjectExpression':
      return tableOf(node, scope)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return closureOf(node, scope)
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const [object, key] = [evaluate(node.object, scope), propertyOf(node, scope)]
      return key === undefined ? unknown(object) : memberOf(object, key)
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression': {
      const callee = unwrap(node.callee)
      const args = evaluateAll(node.arguments, scope)
      return callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression'
        ? callMethod(evaluate(callee.object, scope), propertyOf(callee, scope) ?? '', args, scope)
        : call(evaluate(callee, scope), args, scope)
    }
    case 'AwaitExpression':
      return evaluate(node.argument, scope)
    case 'TSTypeAssertion':
      return evaluate(node.expression, scope)
    case 'UnaryExpression': {
      const truth = node.operator === '!' ? truthOf(evaluate(node.argument, scope)) : undefined
      return truth === undefined ? unknown() : !truth
    }
    case 'BinaryExpression':
      return operate(node.operator, evaluate(node.left, scope), evaluate(node.right, scope))
    case 'LogicalExpression':
      return logical(node.operator, evaluate(node.left, scope), node.right, scope)
    case 'ConditionalExpression': {
      const truth = truthOf(evaluate(node.test, scope))
      if (truth !== undefined) return evaluate(truth ? node.consequent : node.alternate, scope)
      return scope.perhaps(() =>
        either(evaluate(node.consequent, scope), evaluate(node.alternate, scope)),
      )
    }
    case 'AssignmentExpression':
      return assign(node, scope)
    default:
      return unknown()
  }
}

function evaluateAll(nodes: (Node | null)[], scope: Scope): Value[] {
  return nodes.flatMap((node) =>
    node?.type === 'SpreadElement'
      ? spreadItems(evaluate(node.argument, scope))
      : [evaluate(node, scope)],
  )
}

export function nameOf(key: Node, isComputed: boolean, scope: Scope): string | undefined {
  const name = key.type === 'Identifier' && !isComputed ? key.name : evaluate(key, scope)
  return isPrimitive(name) ? String(name) : undefined
}

function propertyOf(
  node: MemberExpression | OptionalMemberExpression,
  scope: Scope,
): string | undefined {
  return nameOf(node.property, node.computed, scope)
}

function tableOf(node: ObjectExpression, scope: Scope): Table {
  const result = table()
  for (const member of node.properties) {
    if (member.type === 'SpreadElement') {
      spreadInto(result, evaluate(member.argument, scope))
      continue
    }
    const key = nameOf(member.key, member.computed, scope)
    const value = evaluate(member.type === 'ObjectProperty' ? member.value : member, scope)
    if (key === undefined) result.rest = unknown(value)
    else result.members.set(key, value)
  }
  const sites = [{ file: scope.file, node }, ...result.sites]
  return {
    ...result,
    sites: sites.map((site) => (result.rest ? { ...site, isBlind: true } : site)),
  }
}

function closureOf(node: FunctionNode, outer: Scope): Callable {
  const { run } = outer
  return {
    kind: 'function',
    call(args) {
      if (run.depth > deepestCall) return unknown(...args)
      const scope = outer.child()
      run.depth++
      node.params.forEach((param, index) =>
        bind(param, param.type === 'RestElement' ? list(args.slice(index)) : args[index], scope),
      )
      const result =
        node.body.type === 'BlockStatement'
          ? resultOf(node.body.body, scope)
          : evaluate(node.body, scope)
      run.depth--
      return result
    },
    references() {
      const values: Value[] = []
      visit(node.body, (inner) => {
        if (inner.type === 'StringLiteral' || inner.type === 'Identifier')
          values.push(evaluate(inner, outer))
      })
      return values
    },
  }
}

function call(callee: Value, args: Value[], scope: Scope): Value {
  if (is(callee, 'either')) {
    return scope.perhaps(() => either(...callee.options.map((each) => call(each, args, scope))))
  }
  if (is(callee, 'function')) return callee.call(args)
  if (!is(callee, 'unknown')) return unknown(...args)
  return callee.name.endsWith('createRequire')
    ? scope.read('require')
    : callForeign(callee, args, scope.run.cwd)
}

function callMethod(target: Value, name: string, args: Value[], scope: Scope): Value {
  // A promise stands for its result.
  if (name === 'then') return call(args[0], [target], scope)
  if (is(target, 'either')) {
    return scope.perhaps(() =>
      either(...target.options.map((each) => callMethod(each, name, args, scope))),
    )
  }
  if (typeof target === 'string') return callStringMethod(target, name, args)
  if (is(target, 'url') && name === 'toString') return target.href
  if (is(target, 'list'))
    return callListMethod(target, name, args, (item) => scope.replacing(undefined, item))
  return call(memberOf(target, name), args, scope)
}

function logical(
  operator: LogicalExpression['operator'],
  left: Value,
  right: Node,
  scope: Scope,
): Value {
  const goesOn = (option: Value): boolean | undefined => {
    if (is(option, 'unknown')) return undefined
    return operator === '??'
      ? option === undefined || option === null
      : Boolean(option) === (operator === '&&')
  }
  const options = optionsOf(left)
  if (options.every((each) => goesOn(each) === false)) return left
  if (options.every((each) => goesOn(each) === true)) return evaluate(right, scope)
  const stops = operator === '&&' ? [undefined] : options.filter((each) => goesOn(each) !== true)
  return either(
    ...stops,
    scope.perhaps(() => evaluate(right, scope)),
  )
}

function assign({ operator, left, right }: AssignmentExpression, scope: Scope): Value {
  const target = unwrap(left)
  const step = operator.slice(0, -1)
  let value: Value
  if (step === '') value = evaluate(right, scope)
  else if (step === '??' || step === '||' || step === '&&')
    value = logical(step, evaluate(target, scope), right, scope)
  else value = operate(step, evaluate(target, scope), evaluate(right, scope))

  if (target.type === 'Identifier') scope.assign(target.name, value)
  if (target.type !== 'MemberExpression') return value
  const key = propertyOf(target, scope)
  for (const object of optionsOf(evaluate(target.object, scope))) {
    if (!is(object, 'table')) continue
    if (key === undefined) object.rest = unknown(value)
    else object.members.set(key, scope.replacing(memberOf(object, key), value))
  }
  return value
}
