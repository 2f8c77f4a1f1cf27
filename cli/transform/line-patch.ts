import { diffArrays } from 'diff'

/** Past this many changed lines the diff is slow, and hardly shorter than the text. */
const mostEdits = 1000

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

/** What turns `from` into `to`. Each hunk reads `line,count:text`: the lines that go, and what comes. */
export function makePatch(from: string, to: string): string[] {
  const lines = linesOf(from)
  const parts = diffArrays(lines, linesOf(to), { maxEditLength: mostEdits })
  if (!parts) return [`0,${lines.length}:${to}`]

  const hunks: { at: number; count: number; text: string }[] = []
  let at = 0
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      const last = hunks.at(-1)
      const hunk = last && last.at + last.count === at ? last : { at, count: 0, text: '' }
      if (hunk !== last) hunks.push(hunk)
      if (added) hunk.text += value.join('')
      else hunk.count += value.length
    }
    if (!added) at += value.length
  }
  return hunks.map(({ at, count, text }) => `${at},${count}:${text}`)
}

export function applyPatch(from: string, hunks: string[]): string {
  const lines = linesOf(from)
  for (const hunk of hunks.toReversed()) {
    const [, at, count, text = ''] = /^(\d+),(\d+):(.*)$/s.exec(hunk) ?? []
    lines.splice(Number(at), Number(count), text)
  }
  return lines.join('')
}
