import type { ChildNode, Container } from 'postcss'
import type { Span } from '../../edits.ts'
import type { Entry, TreeBuilder } from './builder.ts'
import type { List, ListRule, Node } from './nodes.ts'
import type { Sheet } from './parse.ts'

const rules: ListRule = { name: 'rules', order: 'kept', separator: ';', spacing: '\n' }

/** A selector or a value, without what formatters change. */
function meaningOf(text: string): string {
  return text.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^'"]+/g, (part) =>
    /^['"]/.test(part)
      ? `"${part.slice(1, -1)}"`
      : part
          .replace(/\s+/g, ' ')
          .replace(/ ?([,>~/]) ?|(\() | (\))/g, '$1$2$3')
          .replace(/(?<![\w.-])0(?=\.\d)/g, ''),
  )
}

/** Turns PostCSS's tree into the merge's. */
export function readSheet(builder: TreeBuilder, sheet: Sheet): List {
  /** A span without the white space and the semicolon at its ends. */
  function tight({ start, end }: Span): Span {
    const text = builder.slice({ start, end })
    const length = text.trimEnd().replace(/;$/, '').trimEnd().length
    return { start: start + Math.min(text.search(/\S|$/), length), end: start + length }
  }
  const words = (kind: string, span: Span): Node =>
    builder.leaf(kind, span, meaningOf(builder.slice(span)))

  function entryOf(node: ChildNode): Entry[] {
    if (node.type === 'comment') return []
    const { start, end } = node.source!
    const span = tight({ start: sheet.start + start!.offset, end: sheet.start + end!.offset })

    if (node.type === 'decl') {
      const colon = builder.source.text.indexOf(':', span.start + node.prop.length)
      const parts: [string, Node][] = [
        ['key', words('name', tight({ start: span.start, end: colon }))],
        ['value', words('value', tight({ start: colon + 1, end: span.end }))],
      ]
      return [{ node: builder.branch('declaration', span, parts), key: node.prop }]
    }
    if (!node.nodes) {
      const name = node.type === 'atrule' ? node.name : ''
      const rest = tight({ start: span.start + name.length + 1, end: span.end })
      if (name === 'apply')
        return [{ node: builder.leaf('apply', span, '', rest), key: '@apply', joins: true }]
      const subject = /^\s*(?:url\()?['"]?([^\s'")]+)/.exec(builder.slice(rest))?.[1]
      return [{ node: words('at-rule', span), key: `@${name} ${subject}` }]
    }

    const inner = node.first ? sheet.start + node.first.source!.start!.offset : span.end
    const open = builder.source.text.lastIndexOf('{', inner - 1)
    const head = tight({ start: span.start, end: open })
    const body = listOf(node, { start: open, end: span.end }, 1)
    const key = meaningOf(builder.slice(head))
    const parts: [string, Node][] = [
      ['key', words('selector', head)],
      ['body', body],
    ]
    // Each font face is a thing of its own, and so is a set of keyframes.
    const isNamed = key !== '@font-face'
    const joins = !key.startsWith('@keyframes')
    const rule = builder.branch('rule', span, parts)
    return [{ node: rule, key: isNamed ? key : undefined, joins, isSelfEnding: true }]
  }

  function listOf({ nodes = [] }: Container, span: Span, brackets: number): List {
    const inside = { start: span.start + brackets, end: span.end - brackets }
    return builder.list(rules, span, inside, nodes.flatMap(entryOf))
  }

  return listOf(sheet.root, sheet, 0)
}
