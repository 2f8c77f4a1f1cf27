import { applyEdits, insertion, type Edit } from '../edits.ts'
import type { Document } from './syntax/document.ts'
import { nodesIn, type Item } from './syntax/nodes.ts'

/** The value that is clearly the commonest. */
function usual<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1])
  return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined
}

const indents = (text: string): RegExpExecArray[] => [...text.matchAll(/^[ \t]*(?=[^\s*])/gm)]

/** One step of indentation, as a text has it. */
export function indentUnitOf(text: string): string | undefined {
  const lines = indents(text).map(([indent]) => indent)
  return usual(
    lines.flatMap((indent, at) => {
      const above = lines[at - 1] ?? ''
      return indent !== above && indent.startsWith(above) ? indent.slice(above.length) : []
    }),
  )
}

function quoteOf({ text, tree }: Document): string | undefined {
  return usual(tree.source.strings.map(({ start }) => text[start]!))
}

/** The statements, or the members of types, that end their lines and so may do without a separator. */
function lineEnders({ text, tree }: Document, list: string): Item[] {
  return nodesIn(tree, ({ kind }) => kind !== 'attributes')
    .flatMap((node) => (node.form === 'list' && node.kind === list ? node.items : []))
    .filter(({ node, isSelfEnding, end }) => {
      // Before these, a line's end does not end a statement.
      const isFollowedSafely = /^[ \t]*(\n\s*($|[^\s;([`+*-])|$)/.test(text.slice(end, end + 200))
      return node && !isSelfEnding && isFollowedSafely
    })
}

function separatorOf(document: Document, list: string): string | undefined {
  return usual(
    lineEnders(document, list).map(({ separatorAt }) => document.text[separatorAt ?? -1] ?? ''),
  )
}

/** A version with the quotes, semicolons and indentation of the user's. Nothing else changes. */
export function inHabitsOf(model: Document, document: Document): string {
  const { text, tree } = document
  const edits: Edit[] = []

  const quote = quoteOf(model)
  for (const span of quote && quote !== quoteOf(document) ? tree.source.strings : []) {
    const content = text.slice(span.start + 1, span.end - 1)
    if (!/['"\n]/.test(content)) edits.push({ ...span, text: `${quote}${content}${quote}` })
  }

  for (const list of ['statements', 'members']) {
    const separator = separatorOf(model, list)
    if (separator === undefined || separator === separatorOf(document, list)) continue
    for (const { separatorAt: at, body } of lineEnders(document, list))
      edits.push(at ? { start: at, end: at + 1, text: separator } : insertion(body.end, separator))
  }

  const [from, to] = [indentUnitOf(text), indentUnitOf(model.text)]
  if (from && to && from !== to) {
    const steps = new RegExp(`^(?:${from})+`, 'gm')
    for (const { 0: indent, index } of text.matchAll(steps)) {
      if (tree.source.verbatim.some(({ start, end }) => start < index && index < end)) continue
      edits.push({ start: index, end: index + indent.length, text: indent.replaceAll(from, to) })
    }
  }
  return applyEdits(text, edits)
}
