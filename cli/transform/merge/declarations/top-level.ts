import type { Node as Babel } from '@babel/types'
import tokenize from 'js-tokens'
import type { Span } from '../../edits.ts'
import { spanOf } from '../../syntax.ts'
import type { Document, ResolvedUse } from '../syntax/document.ts'

/** A constant, function, class or type at the top of a file, with its comments. */
export interface TopLevel extends Span {
  names: string[]
  isExported: boolean
  text: string
  /** Where its code starts in `text`, after the comments. */
  codeAt: number
}

export const isWithin = ({ start, end }: Span, at: number): boolean => start <= at && at < end

function namesOf(node: Babel, { names }: Document): string[] {
  if (node.type !== 'VariableDeclaration')
    return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
  return [...names.top.declared.values()]
    .flat()
    .flatMap(({ name, at }) => (isWithin(spanOf(node), at) ? name : []))
}

/** Where the comments start that lead up to the end of `gap` with no empty line between. */
function leadIn(gap: string, isFirst: boolean): number {
  let [offset, breaks] = [0, 0]
  let start = isFirst ? 0 : undefined
  for (const { type, value } of tokenize(gap)) {
    offset += value.length
    if (type === 'LineTerminatorSequence') {
      const isEmptyLine = ++breaks > 1 || (isFirst && offset === 1)
      if (start === undefined || isEmptyLine) start = offset
    } else if (type !== 'WhiteSpace') breaks = 0
  }
  return start ?? gap.length
}

/** By a key that is the same in any file. A type and a value of one name have a key each. */
export function topLevelOf(document: Document): Map<string, TopLevel> {
  const { text } = document
  const found = new Map<string, TopLevel>()
  const scattered = new Set<string>()

  for (const script of document.parsed.scripts) {
    let previous = { end: script.program.directives.at(-1)?.end ?? script.start, key: '' }
    for (const statement of script.program.body) {
      const isExported = statement.type === 'ExportNamedDeclaration'
      const node = (isExported && statement.declaration) || statement
      const names = namesOf(node, document)
      const key = `${/Interface|TypeAlias/.test(node.type) ? 'type' : 'value'} ${names.join()}`
      const span = spanOf(statement)
      const lead = leadIn(text.slice(previous.end, span.start), previous.end === script.start)
      const tail = /^([ \t]*\/\/.*)?/.exec(text.slice(span.end, script.end))![0]
      const end = span.end + tail.length

      // A function's overloads follow one another, and are one declaration.
      const first = previous.key === key ? found.get(key) : undefined
      if (found.has(key) && !first) scattered.add(key)
      const start = first?.start ?? previous.end + lead
      const codeAt = first?.codeAt ?? span.start - start
      if (names.length > 0)
        found.set(key, { start, end, names, isExported, codeAt, text: text.slice(start, end) })
      previous = { end, key }
    }
  }
  scattered.forEach((key) => found.delete(key))
  return found
}

/** A declaration's text with its `export`, or without. */
export function exportedAs(wanted: boolean, { text, codeAt, isExported }: TopLevel): string {
  if (wanted === isExported) return text
  const code = text.slice(codeAt)
  return text.slice(0, codeAt) + (wanted ? `export ${code}` : code.replace(/^export\s+/, ''))
}

/** The uses of what the file imports or declares at its top. */
export function topLevelUses({ uses, names }: Document): ResolvedUse[] {
  return uses.filter(
    ({ name, declarations }) => declarations && declarations === names.top.declared.get(name),
  )
}

/** The names from the rest of its file that a declaration uses. */
export function needsOf(document: Document, declaration: TopLevel): string[] {
  const used = topLevelUses(document).filter(({ at }) => isWithin(declaration, at))
  return [...new Set(used.map(({ name }) => name))].filter(
    (name) => !declaration.names.includes(name),
  )
}
