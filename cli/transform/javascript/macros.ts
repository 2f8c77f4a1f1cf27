import type { CallExpression, Node } from '@babel/types'
import { inferRuntimeType, resolveTypeElements } from '@vue/compiler-sfc'
import { applyEdits, type Edit } from '../edits.ts'
import { docOf, eventsOf, typeArgument, type TypedScript as Script } from '../prop-types.ts'
import { calleeOf, keyOf, spanOf, textOf, visit } from '../syntax.ts'

/**
 * Rewrites the macros of a `<script setup>` that take types into their runtime form. Vue's own
 * resolver reads the types, and their doc comments come along.
 */
export function expandMacros(script: Script): string {
  const edits: Edit[] = []

  visit(script.program, (node) => {
    const { start, end } = spanOf(node)
    if (edits.some((edit) => edit.start <= start && end <= edit.end)) return
    const text = expand(node, script)
    if (text !== undefined) edits.push({ start, end, text })
  })
  return applyEdits(script.code, edits)
}

function expand(node: Node, script: Script): string | undefined {
  if (node.type === 'ExpressionStatement' && calleeOf(node.expression) === 'defineSlots') {
    return describeSlots(typeArgument(node.expression), script)
  }
  if (node.type !== 'CallExpression') return undefined

  const callee = calleeOf(node)
  const [first, second] = node.arguments
  const type = typeArgument(callee === 'withDefaults' ? first : node)
  if (!type) return undefined

  if (callee === 'withDefaults') return runtimeProps(type, second, script)
  if (callee === 'defineProps') return runtimeProps(type, undefined, script)
  if (callee === 'defineEmits') return runtimeEmits(type, script)
  if (callee === 'defineModel') return runtimeModel(node, type, script)
  return undefined
}

function documented(member: Node, code: string): string {
  const doc = docOf(member)
  return doc ? `/** ${doc} */\n${code}` : code
}

/** The `type` and `skipCheck` options that Vue's compiler gives for the same runtime types. */
function typeOptions(inferred: string[]): string[] {
  const known = inferred.filter((type) => type !== 'Unknown')
  const isPartlyKnown = known.length < inferred.length
  if (isPartlyKnown && !known.includes('Boolean') && !known.includes('Function')) {
    return ['type: null']
  }
  const type = known.length === 1 ? known[0] : `[${known.join(', ')}]`
  return isPartlyKnown ? [`type: ${type}`, 'skipCheck: true'] : [`type: ${type}`]
}

function runtimeProps(type: Node, defaults: Node | undefined, { code, context }: Script): string {
  const given = defaults?.type === 'ObjectExpression' ? defaults.properties : []
  if (defaults && (defaults.type !== 'ObjectExpression' || !given.every(keyOf))) {
    throw new Error('withDefaults needs an object with plain keys')
  }

  const props = Object.entries(resolveTypeElements(context, type).props).map(([name, member]) => {
    const options = typeOptions(inferRuntimeType(context, member))
    if (!member.optional) options.push('required: true')

    const fallback = given.find((property) => keyOf(property) === name)
    if (fallback?.type === 'ObjectProperty') {
      options.push(`default: ${textOf(code, fallback.value)}`)
    } else if (fallback?.type === 'ObjectMethod') {
      options.push(`default${code.slice(spanOf(fallback.key).end, spanOf(fallback).end)}`)
    }
    return documented(member, `${JSON.stringify(name)}: { ${options.join(', ')} }`)
  })
  return `defineProps({\n${props.join(',\n')}\n})`
}

function runtimeEmits(type: Node, script: Script): string {
  const events = eventsOf(type, script).map(([name, member]) =>
    documented(member, JSON.stringify(name)),
  )
  return `defineEmits([\n${events.join(',\n')}\n])`
}

function runtimeModel(call: CallExpression, type: Node, { code, context }: Script): string {
  const name = call.arguments.filter((argument) => argument.type === 'StringLiteral')
  const given = call.arguments.find((argument) => argument.type === 'ObjectExpression')
  const options = [
    ...typeOptions(inferRuntimeType(context, type)),
    ...(given?.properties ?? []).map((property) => textOf(code, property)),
  ]
  const parameters = [...name.map((node) => textOf(code, node)), `{ ${options.join(', ')} }`]
  return `defineModel(${parameters.join(', ')})`
}

/** Slots have no runtime declaration, so their descriptions stay as a comment. */
function describeSlots(type: Node | undefined, { context }: Script): string {
  if (type?.type !== 'TSTypeLiteral') return ''
  const lines = Object.entries(resolveTypeElements(context, type).props).map(([name, member]) => {
    const doc = docOf(member)
    return `// Slot "${name}"${doc ? `: ${doc}` : ''}`
  })
  return lines.join('\n')
}
