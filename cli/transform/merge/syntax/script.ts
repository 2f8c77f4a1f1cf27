import type { Node as Babel, Program } from '@babel/types'
import type { Span } from '../../edits.ts'
import { spanOf } from '../../syntax.ts'
import { declarationOf, describeBindings } from '../imports/declarations.ts'
import { saidIn, type Entry, type TreeBuilder } from './builder.ts'
import type { List, ListRule, Node } from './nodes.ts'
import { fieldsOf } from './parse.ts'
import { isImportLike, itemFactsOf, listRuleOf, nameOf, topLevel } from './script-lists.ts'

const trivia = String.raw`\s|\/\/.*|\/\*[^]*?\*\/`
const tokens = new RegExp(String.raw`(${trivia})|[^]`, 'g')
const endsInSeparator =
  /(Statement|Declaration|Signature|Property|SwitchCase|Directive|DeclareFunction)$/

/** Turns Babel's trees into the merge's. */
export class ScriptReader {
  readonly #builder: TreeBuilder
  readonly #shift: number
  readonly #isInTemplate: boolean

  /** `shift` is how far Babel's offsets are from the file's, for an expression in a template. */
  constructor(builder: TreeBuilder, shift?: number) {
    this.#builder = builder
    this.#shift = shift ?? 0
    this.#isInTemplate = shift !== undefined
  }

  program({ directives, body }: Program, span: Span): List {
    return this.list(topLevel, span, span, [...directives, ...body])
  }

  list(rule: ListRule, span: Span, inside: Span, nodes: Babel[], owner?: Babel): List {
    return this.#builder.list(rule, span, inside, this.#entries(rule, nodes, owner))
  }

  node(node: Babel, isKey = false): Node {
    const isTransparent = node.type === 'TSParenthesizedType'
    const result = isTransparent ? this.node(node.typeAnnotation) : this.#bare(node, isKey)
    const parenStart = node.extra?.parenStart
    if (isTransparent) result.outer = this.#span(node)
    // Vue reads a template's expression inside parentheses of its own, at offset 0.
    else if (typeof parenStart === 'number' && (parenStart > 0 || !this.#isInTemplate)) {
      const start = parenStart + this.#shift
      let { end } = result
      for (let at = start; at < result.start; at = this.#next(at + 1)) end = this.#next(end) + 1
      result.outer = { start, end }
    }
    return this.#withComments(result)
  }

  /** Parentheses are only layout, until they hold a comment. */
  #withComments(node: Node): Node {
    const { start, end, outer, source } = node
    const around = source.text.slice(outer.start, start) + source.text.slice(end, outer.end)
    if (!around.includes('/')) return node
    node.outer = { start, end }
    return this.#builder.branch('parentheses', outer, [['expression', node]])
  }

  #entries(rule: ListRule, nodes: Babel[], owner?: Babel): Entry[] {
    return nodes.map((each) => {
      const node = this.node(each)
      // A class list is edited, where any other string in a list would be replaced.
      return node.form === 'leaf' && node.classes
        ? { node }
        : { ...itemFactsOf(each, rule, owner), node }
    })
  }

  #span(node: Babel): Span {
    const { start, end } = spanOf(node)
    return { start: start + this.#shift, end: end + this.#shift }
  }

  /** The offset of the next character that is code, or of the next `wanted` one. */
  #next(from: number, wanted?: string): number {
    const { text } = this.#builder.source
    tokens.lastIndex = from
    for (let match = tokens.exec(text); match; match = tokens.exec(text))
      if (!match[1] && (!wanted || match[0] === wanted)) return match.index
    return text.length
  }

  #bare(node: Babel, isKey: boolean): Node {
    const builder = this.#builder
    const span = this.#span(node)
    if (node.type === 'StringLiteral' && !this.#isInTemplate) builder.source.strings.push(span)
    if (node.type === 'TemplateLiteral' && builder.slice(span).includes('\n'))
      builder.source.verbatim.push(span)

    const key = isKey ? nameOf(node) : undefined
    const string = node.type === 'StringLiteral' ? builder.string(span, node.value) : undefined
    if (key !== undefined && !string?.classes) return builder.leaf('name', span, key)
    if (string) return string
    if (node.type === 'NumericLiteral') return builder.leaf('number', span, String(node.value))
    if (node.type === 'JSXText')
      return builder.leaf('text', span, node.value.replace(/\s*\n\s*/g, '\n'))
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
      return builder.string(span, node.quasis[0]?.value.cooked ?? builder.slice(span))
    if (node.type === 'ExpressionStatement') return this.node(node.expression)
    if (isImportLike(node)) {
      const declaration = declarationOf(node, builder.source.text)
      if (declaration.source) builder.source.strings.push(declaration.source)
      // A module's name may be a URL, whose slashes start no comment.
      const end = declaration.source?.start ?? declaration.end
      const comments = saidIn(builder.slice({ start: declaration.start, end }))
      const value = `${describeBindings(declaration)} ${comments}`.trimEnd()
      return Object.assign(builder.leaf('import', declaration, value), { comments })
    }

    const parts = this.#parts(node, span)
    span.end = this.#endOf(node, span, parts)
    const [only] = parts
    if (!only)
      return builder.leaf(
        node.type === 'Identifier' ? 'name' : node.type,
        span,
        builder.slice(span),
      )
    // An object is its list of properties, and a block its list of statements.
    const isWhole = only[1].start === span.start && only[1].end === span.end
    if (parts.length === 1 && only[1].form === 'list' && isWhole) return only[1]

    const operator = 'operator' in node ? ` ${node.operator}` : ''
    const kind = node.type.replace(/^Optional/, '') + operator
    const callee = 'callee' in node ? node.callee : undefined
    const label = nameOf(callee && 'property' in callee ? callee.property : callee)
    return builder.branch(kind, span, parts, label)
  }

  /** Where a statement or a member ends without its separator, which belongs to its list. */
  #endOf(node: Babel, span: Span, parts: [string, Node][]): number {
    const from = parts.reduce((end, [, { outer }]) => Math.max(end, outer.end), span.start)
    const rest = this.#builder.slice({ start: from, end: span.end })
    if (!endsInSeparator.test(node.type) || !/[;,]$/.test(rest)) return span.end
    const last = [...rest.slice(0, -1).matchAll(new RegExp(tokens))].findLast((match) => !match[1])
    return last ? from + last.index + 1 : node.type === 'EmptyStatement' ? span.end : from
  }

  #parts(node: Babel, span: Span): [string, Node][] {
    const parts: [string, Node][] = []
    const bracketed: [string, Babel[], ListRule, string][] = []

    for (const [name, value] of fieldsOf(node)) {
      if (!Array.isArray(value)) {
        const isKey = name === 'key' && !('computed' in node && node.computed)
        if (!isKey || !('shorthand' in node && node.shorthand))
          parts.push([name, this.node(value, isKey)])
        continue
      }
      const nodes = value.filter((each) => each !== null)
      // An array with holes has commas that are not just separators.
      const [rule, brackets] = (nodes.length === value.length && listRuleOf(node, name)) || []
      if (rule && brackets) bracketed.push([name, nodes, rule, brackets])
      else if (rule && nodes.length > 0) parts.push([name, this.#bareList(rule, nodes, node, span)])
      else value.forEach((each, at) => each && parts.push([`${name} ${at}`, this.node(each)]))
    }

    for (const [name, nodes, rule, brackets] of bracketed) {
      const precedes = /^(callee|id|key|discriminant|typeParameters|typeArguments)$/
      const from = parts.reduce(
        (end, [field, { outer }]) => (precedes.test(field) ? Math.max(end, outer.end) : end),
        span.start,
      )
      const open = this.#next(from, brackets[0])
      const first = nodes[0] && this.#span(nodes[0])
      if (open >= (first?.start ?? span.end)) {
        if (first) parts.push([name, this.#bareList(rule, nodes, node, first)])
        continue
      }
      const entries = this.#entries(rule, nodes, node)
      const close = this.#next(entries.at(-1)?.node.outer.end ?? open + 1, brackets[1])
      const inside = { start: open + 1, end: close }
      parts.push([name, this.#builder.list(rule, { start: open, end: close + 1 }, inside, entries)])
    }
    return parts
  }

  /** A list with no brackets. A union's span may start with a `|`, which is then its opening. */
  #bareList(rule: ListRule, nodes: Babel[], owner: Babel, span: Span): List {
    const entries = this.#entries(rule, nodes, owner)
    const inside = { start: entries[0]!.node.outer.start, end: entries.at(-1)!.node.outer.end }
    return this.#builder.list(rule, 'types' in owner ? span : inside, inside, entries)
  }
}
