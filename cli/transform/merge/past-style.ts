import { haveSameWords } from '../likeness.ts'
import { conflictsIn, joinSegments, type Conflict, type Segment } from './segments.ts'

export type Merge = (versions: Conflict) => Segment[]

/** How many more brackets of each kind a text opens than it closes. */
function openBrackets(text: string): string {
  const count = (bracket: string): number => text.split(bracket).length
  return [count('{') - count('}'), count('(') - count(')'), count('[') - count(']')].join()
}

/**
 * Settles conflicts that are the work of a tool which can no longer be run as it was. The user's
 * edits are only what `local` has changed in `installed`; the rest of its distance from the base is style.
 */
export function mergePastStyle(
  versions: Conflict,
  installed: string,
  conflicted: Segment[],
  merge: Merge,
): Segment[] {
  if (installed === versions.base) return conflicted

  const unedited = conflictsIn(merge({ ...versions, local: installed }))
  const isOnlyRestyled = ({ base, local }: Conflict): boolean =>
    unedited.some((each) => each.base === base && each.local === local) &&
    // Otherwise the tool moved a line, or a closing brace, to or from somewhere else.
    haveSameWords(base, local) &&
    openBrackets(base) === openBrackets(local)
  const settled = conflicted.map((segment) =>
    typeof segment !== 'string' && isOnlyRestyled(segment) ? segment.upstream : segment,
  )
  if (conflictsIn(settled).length === 0) return settled

  // The old style is given up: the edits move onto the base, and merge from there.
  const edited = merge({ base: installed, local: versions.local, upstream: versions.base })
  if (conflictsIn(edited).length > 0) return settled
  const merged = merge({ ...versions, local: joinSegments(edited) })
  return conflictsIn(merged).length === 0 ? merged : settled
}
