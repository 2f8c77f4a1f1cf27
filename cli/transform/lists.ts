import tokenize from 'js-tokens'
import { applyEdits, insertion, type Edit, type Span } from './edits.ts'

/** One step of the file's indentation. */
export function indentUnit(source: string): string {
  return /^(\t| {2,8})(?=[^\s*])/m.exec(source)?.[1] ?? '  '
}

function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', offset - 1) + 1))?.[0] ?? ''
}

/**
 * Adds a member at the end of an object or array, in JavaScript or JSON, laid out like its
 * neighbours. It only inserts. In `code`, a leading tab stands for one step of indentation.
 */
export function appendMember(
  source: string,
  list: Span,
  last: Span | undefined,
  code: string,
): string {
  const close = list.end - 1
  // Just after the last member, its comma or a comment that follows them.
  const end = list.start + source.slice(list.start, close).trimEnd().length
  const isMultiline = source.slice(end, close).includes('\n')
  const hasTrailingComma =
    last !== undefined &&
    [...tokenize(source.slice(last.end, close))].some(({ value }) => value === ',')
  const comma = last && !hasTrailingComma ? [insertion(last.end, ',')] : []

  const unit = indentUnit(source)
  const outer = indentAt(source, list.start)
  const lastStartsLine = last && source.slice(list.start, last.start).includes('\n')
  const inner = lastStartsLine ? indentAt(source, last.start) : outer + unit
  const onOwnLine = `\n${code}`.replace(
    /\n(\t*)/g,
    (_, tabs: string) => `\n${inner}${unit.repeat(tabs.length)}`,
  )

  let text: string
  if (isMultiline) text = onOwnLine + (hasTrailingComma ? ',' : '')
  else if (!last && source[list.start] === '{') text = `${onOwnLine}\n${outer}`
  else text = (last ? ' ' : '') + code.replace(/,?\n\t*(?=[}\]])|\n\t*/g, ' ')

  return applyEdits(source, [...comma, insertion(end, text)])
}

/** The edit that takes one member out of an object or array, with its comma. Comments stay. */
export function withoutMember(source: string, members: Span[], at: number): Edit {
  const [previous, { start, end }] = [members[at - 1], members[at]!]
  if (previous && /^\s*,\s*$/.test(source.slice(previous.end, start)))
    return { start: previous.end, end, text: '' }
  return { start, end: end + /^(\s*,\s*)?/.exec(source.slice(end))![0].length, text: '' }
}
