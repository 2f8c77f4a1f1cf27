import type { Node as Babel } from '@babel/types'
import {
  NodeTypes,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import type { Span } from '../../edits.ts'
import type { Entry, TreeBuilder } from './builder.ts'
import type { List, ListRule, Node } from './nodes.ts'
import { attributeOf, languageOf, type Parsed } from './parse.ts'
import { parameters } from './script-lists.ts'
import { ScriptReader } from './script.ts'
import { readSheet } from './style.ts'

const blocks: ListRule = { name: 'blocks', order: 'free', spacing: '\n' }
const attributes: ListRule = { name: 'attributes', order: 'free', spacing: ' ' }
const children: ListRule = { name: 'children', order: 'strict', spacing: '' }

export const spanAt = ({ start, end }: SourceLocation): Span => ({
  start: start.offset,
  end: end.offset,
})

export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/** The tree that Vue made of an expression, and how far its offsets are from the file's. */
export function astOf(expression: ExpressionNode): { ast: Babel; shift: number } | undefined {
  const { ast, loc } = expression
  // Entities, once decoded, put the offsets out.
  const isAsWritten = 'content' in expression && expression.content === loc.source
  return ast && isAsWritten ? { ast, shift: loc.start.offset - 1 } : undefined
}

/** One spelling for `v-bind:max-rows` and `:maxRows`. */
function nameOf(prop: AttributeNode | DirectiveNode): string {
  if (prop.type === NodeTypes.ATTRIBUTE) return camelCase(prop.name)
  const modifiers = prop.modifiers.map(({ content }) => `.${content}`).join('')
  return `${prop.name}:${camelCase(prop.arg?.loc.source ?? '')}${modifiers}`
}

function keyOf(prop: AttributeNode | DirectiveNode): string {
  // Vue joins a plain and a bound `class` or `style`. Any other prop has one value.
  // Only listeners can repeat with other modifiers, as `@keydown.up` and `@keydown.down` do.
  return nameOf(prop)
    .replace(/^(?!on:)(\w+:[^.[]*)\..*/, '$1')
    .replace(/^bind:(?!class$|style$|$)/, '')
    .replace(/^else(-if)?:/, 'if:')
    .replace(/^slot:.*/, 'slot:')
}

function familyOf(key: string): string | undefined {
  return /^(if|show):/.test(key) ? 'if:' : /^on:[^.]+/.exec(key)?.[0]
}

/** Turns a component into the merge's tree: a list of blocks, each an element. */
export function readComponent(builder: TreeBuilder, { markup, scripts, sheets }: Parsed): List {
  const { text } = builder.source

  function expression(node: ExpressionNode, isParameters = false): Node {
    const span = spanAt(node.loc)
    const { ast, shift } = astOf(node) ?? {}
    const source = builder.slice(span)
    if (!ast) return builder.leaf(/^[\w$]+$/.test(source) ? 'name' : 'code', span, source)
    const reader = new ScriptReader(builder, shift)
    if (ast.type === 'Program') return reader.program(ast, span)
    if (!isParameters || ast.type !== 'ArrowFunctionExpression') return reader.node(ast)
    return reader.list({ ...parameters, name: 'slot-props' }, span, span, ast.params)
  }

  function valueOf(prop: AttributeNode | DirectiveNode): [string, Node][] {
    if (prop.type === NodeTypes.ATTRIBUTE)
      return prop.value
        ? [['value', builder.string(spanAt(prop.value.loc), prop.value.content)]]
        : []
    if (!prop.forParseResult)
      return prop.exp ? [['value', expression(prop.exp, prop.name === 'slot')]] : []
    const { source, value, key, index } = prop.forParseResult
    return Object.entries({ source, value, key, index }).flatMap(
      ([name, node]): [string, Node][] =>
        node ? [[name, expression(node, name !== 'source')]] : [],
    )
  }

  function attribute(prop: AttributeNode | DirectiveNode): Entry {
    const span = spanAt(prop.loc)
    const written = prop.type === NodeTypes.ATTRIBUTE ? prop.name : (prop.rawName ?? '')
    const name = builder.leaf('name', { ...span, end: span.start + written.length }, nameOf(prop))
    const kind = prop.type === NodeTypes.ATTRIBUTE ? 'attribute' : 'directive'
    const key = keyOf(prop)
    return {
      node: builder.branch(kind, span, [['key', name], ...valueOf(prop)]),
      key,
      family: familyOf(key),
      isBarrier: key === 'bind:',
      joins: /^(bind:)?(class|style)$/.test(key),
    }
  }

  function contentOf(node: ElementNode, span: Span, isBlock: boolean): Node {
    const script = isBlock && scripts.find(({ start }) => start === span.start)
    if (script) return new ScriptReader(builder).program(script.program, span)
    const sheet = isBlock && sheets.find(({ start }) => start === span.start)
    if (sheet) return readSheet(builder, sheet)

    const isRaw = isBlock
      ? node.tag !== 'template' || (languageOf(node) ?? 'html') !== 'html'
      : /^(pre|textarea|script|style)$/.test(node.tag)
    if (!isRaw)
      return builder.list(
        children,
        span,
        span,
        node.children.flatMap((each) => child(each)),
      )
    builder.source.verbatim.push({ start: span.start, end: span.end + 1 })
    return builder.leaf('raw', span, builder.slice(span))
  }

  function element(node: ElementNode, isBlock: boolean): Entry {
    const span = spanAt(node.loc)
    const name = { start: span.start + 1, end: span.start + 1 + node.tag.length }
    // `v-pre` is not among the props that Vue lists, so the tag is searched for its end.
    const open = text.indexOf('>', node.props.at(-1)?.loc.end.offset ?? name.end)
    const inTag = { start: name.end, end: node.isSelfClosing ? open - 1 : open }
    const close = open + 1 === span.end ? span.end : text.lastIndexOf('</', span.end - 1)
    const parts: [string, Node][] = [
      [
        'tag',
        builder.leaf('name', name, node.tag.includes('-') ? camelCase(`-${node.tag}`) : node.tag),
      ],
      ['attributes', builder.list(attributes, inTag, inTag, node.props.map(attribute))],
      ['content', contentOf(node, { start: open + 1, end: close }, isBlock)],
    ]
    const slot = node.props.find((prop) => keyOf(prop) === 'slot:')
    const key = isBlock
      ? node.tag + (attributeOf(node, 'setup') ? ' setup' : '')
      : slot && node.tag === 'template'
        ? nameOf(slot)
        : undefined
    const joins = isBlock && node.tag !== 'template'
    return { node: builder.branch('element', span, parts, node.tag, true), key, joins }
  }

  function child(node: TemplateChildNode, isBlock = false): Entry[] {
    if (node.type === NodeTypes.ELEMENT) return [element(node, isBlock)]
    const span = spanAt(node.loc)
    if (node.type === NodeTypes.INTERPOLATION)
      return [
        { node: builder.branch('interpolation', span, [['value', expression(node.content)]]) },
      ]

    // Only these are white space to HTML: a no-break space is content.
    const [, before = '', words = ''] = /^([ \t\n\r\f]*)([^]*[^ \t\n\r\f])?/.exec(
      builder.slice(span),
    )!
    const start = span.start + before.length
    const kind = node.type === NodeTypes.COMMENT ? 'comment' : 'text'
    const value = words.replace(/[ \t\n\r\f]+/g, ' ')
    return words ? [{ node: builder.leaf(kind, { start, end: start + words.length }, value) }] : []
  }

  const whole = { start: 0, end: text.length }
  return builder.list(
    blocks,
    whole,
    whole,
    markup!.children.flatMap((node) => child(node, true)),
  )
}
