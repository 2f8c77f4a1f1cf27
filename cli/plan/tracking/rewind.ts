import type { Project } from '../../project/project.ts'
import { baseOf, readableRecords, writeRecord, type FileRecord } from '../../project/records.ts'
import { looksRestyled } from '../../transform/likeness.ts'
import { joinSegments } from '../../transform/merge/segments.ts'
import { isUnedited } from './edits.ts'
import { locateFile } from '../placing/placement.ts'
import { mergerFor } from './changes.ts'
import { standingOf } from './inspect.ts'
import { revisionsIn } from './past.ts'
import type { Standing, StandingFile } from './reverts.ts'

/** An update that was undone in some files. */
export interface Revert {
  item: string
  paths: string[]
  /** Old names that came back, and hold edits which the renamed file lacks. */
  strays: { path: string; successor: string }[]
}

/** Takes the draft's records back to the bases that their files stand on. */
export async function rewindRecords(project: Project, ids: string[]): Promise<Revert[]> {
  const { draft } = project
  const reverts: Revert[] = []
  for (const record of readableRecords(draft, ids)) {
    const standing = await standingOf(project, record)
    if (!standing) continue
    if (standing.undone.length === 0) {
      writeRecord(draft, { ...record, files: standing.files })
      continue
    }

    const revert: Revert = { item: record.id, paths: standing.undone, strays: [] }
    const files: FileRecord[] = []
    for (const each of standing.files) {
      const file = each.hasSuccessor ? await oneOfTwo(project, each, revert) : each
      files.push({ ...file, behind: true })
    }
    const { styles = record.styles } = standing
    writeRecord(draft, { ...record, files, styles, past: revisionsIn(record.past) })
    reverts.push(revert)
  }
  return reverts
}

/** Git restores a renamed file's old name, and leaves the untracked new one. One of them goes on. */
async function oneOfTwo(project: Project, old: StandingFile, revert: Revert): Promise<FileRecord> {
  const { draft } = project
  const successor = old.recorded!
  const [from, to] = [locateFile(project, old), locateFile(project, successor)]
  const addsNothing = async (): Promise<boolean> => {
    const again = await mergerFor(project, to)(baseOf(old)!, draft.read(from)!, baseOf(successor)!)
    return looksRestyled(joinSegments(again), draft.read(to)!)
  }
  if ((await isUnedited(draft, to, successor.content)) || (await addsNothing())) {
    draft.delete(to)
    return old
  }
  if (await isUnedited(draft, from, old.content)) draft.delete(from)
  else revert.strays.push({ path: old.path, successor: draft.relative(to) })
  return successor
}

/** Has what was undone count as the user's own edit, in the draft's records. Gives the items. */
export async function keepReverts(project: Project, ids: string[]): Promise<string[]> {
  const kept: string[] = []
  for (const record of readableRecords(project.draft, ids)) {
    const standing = await standingOf(project, record)
    if (!standing?.undone.length) continue
    const files = record.files.map((file) => asEdited(file, standing))
    writeRecord(project.draft, { ...record, files, past: revisionsIn(record.past) })
    kept.push(record.id)
  }
  return kept
}

function asEdited(file: FileRecord, { files, lost }: Standing): FileRecord {
  if (lost.includes(file)) {
    const isTaken = files.some(({ path }) => path === file.path)
    return isTaken ? { ...file, content: null, unformatted: undefined } : { ...file, deleted: true }
  }
  const { path = file.path } = files.find(({ recorded }) => recorded === file) ?? {}
  return path === file.path ? file : { ...file, path, movedFrom: file.movedFrom ?? file.path }
}
