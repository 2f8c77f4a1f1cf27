import { VibeError, type Fault } from '../../errors.ts'
import type { Draft } from '../../project/draft.ts'
import type { Project } from '../../project/project.ts'
import { readableRecords, type FileRecord } from '../../project/records.ts'
import { isMissing } from '../placing/placement.ts'
import type { Findings, Rename } from '../plan.ts'

export interface Moves {
  followed: Rename[]
  /** Those of them that rest on nothing but the likeness of one file's text. */
  guesses: Rename[]
  /** For a missing file, the files that it may have become. */
  unsure: Map<string, string[]>
}

const byDraft = new WeakMap<Draft, Promise<Moves>>()

/**
 * Points the draft's records at the files that the user has moved. Nothing is searched, or even
 * loaded, unless one of the items `ids` misses a file. `told` are moves that the user has stated.
 */
export async function followMoves(
  project: Project,
  ids?: string[],
  told = new Map<string, string>(),
): Promise<Moves> {
  const { draft } = project
  const isNeeded = (): boolean =>
    told.size > 0 ||
    readableRecords(draft, ids).some(({ files }) => files.some((file) => isMissing(project, file)))
  if (!byDraft.has(draft) && isNeeded()) {
    const following = import('./moves.ts').then(({ recordMoves }) => recordMoves(project, told))
    byDraft.set(draft, following)
  }
  return byDraft.get(draft) ?? { followed: [], guesses: [], unsure: new Map() }
}

export function reportMoves(findings: Findings, { followed }: Moves): void {
  findings.renames = [...new Set([...findings.renames, ...followed])]
}

const quoted = (text: string): string => (/^[\w@./=-]+$/.test(text) ? text : `"${text}"`)

function waysOut(id: string, from: string, to: string): string {
  return `If you moved it, run \`vibe update ${id} --moved ${quoted(`${from}=${to}`)}\`. If you deleted it on purpose, run \`vibe update ${id} --deleted ${quoted(from)}\`.`
}

/** What to say of a missing file that could not be followed. It goes by the path that it was given. */
export function missingFault(id: string, file: FileRecord, { unsure }: Moves): Fault {
  const path = file.movedFrom ?? file.path
  const candidates = unsure.get(file.path)
  const guess = candidates ? ` It may now be ${candidates.join(' or ')}.` : ''
  return {
    problem: `${path} is missing, and takes no updates.${guess}`,
    fix: `${waysOut(id, path, candidates?.[0] ?? 'new/path')} \`vibe add ${id}\` restores it.`,
  }
}

/** A file that only looks like an item's may be the user's own work, and is never destroyed. */
export function refuseGuesses({ guesses }: Moves, ids: Set<string>, threat: string): void {
  const guess = guesses.find(({ item }) => ids.has(item))
  if (!guess) return
  throw new VibeError(
    'unconfirmed-move',
    `${guess.from} is missing. It seems to have become ${guess.to}, which ${threat}.`,
    waysOut(guess.item, guess.from, guess.to),
  )
}
