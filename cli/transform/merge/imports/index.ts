import { applyEdits, type Edit } from '../../edits.ts'
import { either, takeSide, type Segment, type Versions } from '../segments.ts'
import type { Document, Read } from '../syntax/document.ts'
import { editsFor } from './edits.ts'
import { usesIn, wantedBindings } from './wanted.ts'

/**
 * Gives a merged file the imports and exports that the two sides' changes add up to, name by name.
 * While it has conflicts, it imports what either way of settling them needs.
 */
export function reconcileImports(
  segments: Segment[],
  versions: Versions<Document>,
  read: Read,
): Segment[] {
  const [merged, other] = [read(takeSide(segments, 'local')), read(takeSide(segments, 'upstream'))]
  if (!merged || !other) return segments
  const used = usesIn([merged, other])
  const mine = editsFor(merged, versions, wantedBindings(versions, used, 'local'))
  const theirs = editsFor(merged, versions, wantedBindings(versions, used, 'upstream'))
  if (mine.length + theirs.length === 0) return segments

  let offset = 0
  return segments.map((segment) => {
    const start = offset
    offset += (typeof segment === 'string' ? segment : segment.local).length
    if (typeof segment !== 'string') return segment
    const edited = (edits: Edit[]): string =>
      applyEdits(
        segment,
        edits
          .filter((edit) => edit.start >= start && edit.end <= offset)
          .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
      )
    return either({ base: segment, local: edited(mine), upstream: edited(theirs) })
  })
}
