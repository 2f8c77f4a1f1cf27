import { structuredPatch } from 'diff'
import type { Conflict } from '../transform/merge/segments.ts'
import { paint, type Paint } from './output.ts'

/** A unified diff. A text is absent where there is no file. */
export function unifiedDiff(
  path: string,
  before: string | undefined,
  after: string | undefined,
): string[] {
  const { hunks } = structuredPatch(path, path, before ?? '', after ?? '', '', '', { context: 3 })
  return [
    `--- ${before === undefined ? '/dev/null' : `a/${path}`}`,
    `+++ ${after === undefined ? '/dev/null' : `b/${path}`}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]),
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
