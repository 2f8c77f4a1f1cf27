import type { Project } from '../../project/project.ts'
import {
  baseOf,
  type FileRecord,
  type ItemRecord,
  type PastFile,
  type PastStep,
} from '../../project/records.ts'
import { applyPatch, linesOf, makePatch } from '../../transform/line-patch.ts'
import { rivalsAt } from '../ownership/claims.ts'
import { locateFile } from '../placing/placement.ts'

// A record's `past` holds the way back from each update, newest first.

const mostRevisions = 20
const mostPatched = 3
/** The characters of patches that any record may hold. A large item's may reach a quarter of it. */
const allowance = 2000

/** A file as it was before one of the updates. */
export interface Version extends Pick<FileRecord, 'source' | 'path' | 'slot'> {
  text: string
  /** How many updates came after that one. */
  age: number
  edited?: string
}

/** One file through the updates that a record remembers. */
export interface Lineage {
  /** Absent if an update deleted it. */
  file?: FileRecord
  /** Newest first. */
  versions: Version[]
  /** The age of the update that brought it, if one did. */
  addedAt?: number
}

export function lineagesOf({ files, past = [] }: ItemRecord): Lineage[] {
  const lineages = files.map((file): Lineage => ({ file, versions: [] }))
  const oldestOf = ({ file, versions }: Lineage): Omit<Version, 'age'> =>
    versions.at(-1) ?? { ...file!, text: baseOf(file!) ?? '' }
  const open = new Set(lineages)

  for (const [age, step] of past.entries()) {
    const bySource = new Map([...open].map((each) => [oldestOf(each).source, each]))
    for (const { source, was, added, lines, patch = [], edited } of step.files ?? []) {
      const lineage = source === undefined ? undefined : bySource.get(source)
      if (source === undefined && was) {
        const deleted = { versions: [{ ...was, text: applyPatch('', patch), age }] }
        lineages.push(deleted)
        open.add(deleted)
      }
      if (!lineage) continue

      const newer = oldestOf(lineage)
      if (added) lineage.addedAt = age
      // A patch fits no base that has been rewritten since, as by a new theme.
      if (added || linesOf(newer.text).length !== lines) open.delete(lineage)
      else {
        const { source, path, slot } = was ?? newer
        lineage.versions.push({
          source,
          path,
          slot,
          text: applyPatch(newer.text, patch),
          age,
          edited,
        })
      }
    }
  }
  return lineages
}

/** By the source of each file after an update: the file that it carries on, and its mark. */
export type Origins = Map<string, { old?: FileRecord; edited?: string }>

function changesOf(
  project: Project,
  record: ItemRecord,
  files: FileRecord[],
  origins?: Origins,
): PastFile[] {
  const left = new Set(record.files)
  const placeOf = ({ source, path, slot }: FileRecord): PastFile['was'] => ({ source, path, slot })

  const changed = files.flatMap((file): PastFile[] => {
    const { source } = file
    const { old, edited } = origins?.get(source) ?? {
      old: record.files.find((each) => each.source === source),
    }
    if (old) left.delete(old)
    const [text, before] = [baseOf(file), old && baseOf(old)]
    if (text === null || before === null) return []
    if (!old || before === undefined) return [{ source, added: true }]
    if (text === before && old.source === source) return []
    // Another item keeps a file at the old path, which would look like a rename that was undone.
    const isLeftToAnother =
      old.path !== file.path && rivalsAt(project, locateFile(project, old), record.id).length > 0
    if (isLeftToAnother) return [{ source, added: true }]

    const was = old.source === source ? undefined : placeOf(old)
    return [{ source, was, lines: linesOf(text).length, patch: makePatch(text, before), edited }]
  })
  // One that stays for its edits is the user's from now on.
  const deleted = [...left]
    .filter((old) => old.content !== null && !project.draft.exists(locateFile(project, old)))
    .map((old) => ({ was: placeOf(old), patch: makePatch('', baseOf(old)!) }))
  return [...changed, ...deleted]
}

/** A record's past once it has gone on to the revision, files and styles of `next`. */
export function pastAfter(
  project: Project,
  record: ItemRecord,
  { revision, files, styles = [] }: Pick<ItemRecord, 'revision' | 'files' | 'styles'>,
  origins?: Origins,
): ItemRecord['past'] {
  const changes = changesOf(project, record, files, origins)
  const oldStyles = record.styles ?? []
  const step: PastStep = {
    revision: record.revision === revision ? undefined : record.revision,
    files: changes.length > 0 ? changes : undefined,
    styles: JSON.stringify(oldStyles) === JSON.stringify(styles) ? undefined : oldStyles,
  }
  if (!tidy([step])) return record.past
  const steps = [step, ...(record.past ?? [])]
  // After a step back, the revisions in between are no longer behind.
  const returnedTo = steps.findIndex((step) => step.revision === revision)
  const size = files.reduce((sum, file) => sum + (baseOf(file)?.length ?? 0), 0)
  let room = Math.max(allowance, size / 4)
  let patched = 0

  return tidy(
    steps.map((step, at) => {
      room -= JSON.stringify([step.files, step.styles]).length
      const fits =
        (step.files ?? step.styles) && (++patched === 1 || (patched <= mostPatched && room >= 0))
      return { ...(fits && step), revision: at <= returnedTo ? undefined : step.revision }
    }),
  )
}

/** Only the revisions of some steps, each once. */
export function revisionsIn(steps: PastStep[] = []): ItemRecord['past'] {
  return tidy([...new Set(steps.map(({ revision }) => revision))].map((revision) => ({ revision })))
}

function tidy(steps: PastStep[]): ItemRecord['past'] {
  const kept = steps
    .filter(({ revision, files, styles }) => revision ?? files ?? styles)
    .slice(0, mostRevisions)
  return kept.length > 0 ? kept : undefined
}
