/** A stretch of text, by offsets. */
export interface Span {
  start: number
  end: number
}

export interface Edit extends Span {
  text: string
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text }
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function applyEdits(source: string, edits: Edit[]): string {
  let result = ''
  let cursor = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(cursor, edit.start) + edit.text
    cursor = edit.end
  }
  return result + source.slice(cursor)
}
