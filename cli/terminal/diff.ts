import { diffByLine } from '../transform/line-diff.ts'
import type { Conflict } from '../transform/merge/segments.ts'
import { paint, type Paint } from './output.ts'

const context = 3

function hunksOf(before: string, after: string): string[] {
  const changes = diffByLine(before, after)
  const isShown = (at: number): boolean =>
    at < changes.length &&
    changes.slice(Math.max(at - context, 0), at + context + 1).some(({ sign }) => sign !== ' ')

  const lines: string[] = []
  let [oldLine, newLine] = [1, 1]
  for (let at = 0; at < changes.length; at++, oldLine++, newLine++) {
    if (!isShown(at)) continue
    const [heading, oldStart, newStart] = [lines.push('') - 1, oldLine, newLine]
    for (; isShown(at); at++) {
      const { sign, text } = changes[at]!
      lines.push(sign + text.replace(/\n$/, ''))
      if (!text.endsWith('\n')) lines.push('\\ No newline at end of file')
      if (sign !== '+') oldLine++
      if (sign !== '-') newLine++
    }
    lines[heading] = `@@ -${oldStart},${oldLine - oldStart} +${newStart},${newLine - newStart} @@`
  }
  return lines
}

/** A unified diff. A text is absent where there is no file. */
export function unifiedDiff(
  path: string,
  before: string | undefined,
  after: string | undefined,
): string[] {
  return [
    `--- ${before === undefined ? '/dev/null' : `a/${path}`}`,
    `+++ ${after === undefined ? '/dev/null' : `b/${path}`}`,
    ...hunksOf(before ?? '', after ?? ''),
  ]
}

const linePaints: Record<string, Paint> = { '+': paint.green, '-': paint.red, '@': paint.cyan }

export function paintDiff(lines: string[]): string[] {
  return lines.map((line, at) =>
    (at < 2 ? paint.bold : (linePaints[line[0] ?? ''] ?? paint.dim))(line),
  )
}

/** The three versions of a conflict, with the words that each side changed in bold. */
export function describeConflict({ base, local, upstream }: Conflict): string[] {
  const known = new Set(base.split(/[\s'"]+/))
  const block = (title: string, text: string, color: Paint): string[] => [
    `  ${paint.dim(title)}`,
    ...(text.trimEnd() || '(nothing)')
      .split('\n')
      .map((line) =>
        color(
          `  │ ${line.replace(/[^\s'"]+/g, (word) => (known.has(word) ? word : paint.bold(word)))}`,
        ),
      ),
  ]
  return [
    ...block('was', base, paint.dim),
    ...block('yours', local, paint.yellow),
    ...block('upstream', upstream, paint.green),
  ]
}
