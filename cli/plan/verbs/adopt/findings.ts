import { basename, posix } from 'node:path'
import type { Version } from '../../../project/file-history.ts'
import { relativePath } from '../../../project/paths.ts'
import type { FileRecord, ItemRecord } from '../../../project/records.ts'
import { findImports } from '../../../transform/imports.ts'
import { inLayoutOf } from '../../../transform/relayout.ts'
import { countOf } from '../../../transform/word-bag.ts'
import type { Layout, PlacedFile, PlacedItem } from '../../placing/layout.ts'
import type { RenderedItem } from '../../rendering/render.ts'
import { findBase } from './base.ts'
import { findRecopies, gatherEvidence, locatorFor, type Past } from './evidence.ts'
import { nameKey } from './names.ts'
import type { FileReport } from './report.ts'
import type { Revision, UpstreamHistory } from './upstream-history.ts'

export interface ItemPast extends Pick<Past, 'styles' | 'isTransformed'> {
  versions: Map<string, Version[]>
  history?: UpstreamHistory
  /** Files among the item's that upstream has no name for now. */
  leftovers: string[]
  /** The record whose bases stay. */
  kept?: ItemRecord
  /** Whether the app's history has a file at a path. */
  wasCommitted: (path: string) => boolean
}

/** What was found out about one file, for the user and for the record. */
export interface Finding {
  report: FileReport
  record?: FileRecord
  doomed?: string[]
}

type Examined = ItemPast & Pick<Past, 'recopies'> & { revisions: Map<string, Revision[]> }

/** Finds the bases of an item whose provisional record says where the app's copies are. */
export async function examineItem(
  layout: Layout,
  item: PlacedItem,
  rendered: RenderedItem,
  given: ItemPast,
): Promise<Finding[]> {
  const { draft } = layout.project
  const { form } = item.record!
  const present = item.files.filter(({ path }) => draft.exists(path))
  if (rendered.form.typescript !== form.typescript) {
    return present.map(({ path }) => ({
      report: { path: draft.relative(path), base: 'none', reason: 'types' },
    }))
  }

  const todays = new Map(rendered.files.map(({ source, content }) => [source, content]))
  const pasts = present.map(({ source, path }) => ({
    today: todays.get(source) ?? '',
    committed: given.versions.get(path) ?? [],
  }))
  const past: Examined = {
    ...given,
    revisions: given.history?.revisionsOf(item.item.name) ?? new Map(),
    recopies: findRecopies(pasts, form.prefix),
  }

  const findings: Finding[] = []
  for (const file of present)
    findings.push(await examineFile(layout, item, file, todays.get(file.source), past))
  for (const path of past.leftovers) findings.push(await examineLeftover(layout, item, path, past))
  if (!isRecognised(findings)) return findings.map(unrecognised)

  const imported = findings.flatMap(({ record }) =>
    findImports(record?.unformatted ?? record?.content ?? '', record?.path ?? ''),
  )
  const expected = new Set(imported.map(({ specifier }) => nameKey(specifier)))
  for (const { source, slot, content, ...file } of rendered.files) {
    if (present.some((each) => each.source === source)) continue
    const path = draft.relative(file.path)
    // Left out of the record, it arrives with the next update. In it, it stays away.
    const wasHere =
      expected.has(nameKey(source)) ||
      past.wasCommitted(file.path) ||
      (nameKey(source) === 'index' && present.length === 1)
    findings.push(
      wasHere
        ? {
            report: { path, base: 'deleted' },
            record: { source, path, slot, content, deleted: true },
          }
        : { report: { path, base: 'new', outdated: true } },
    )
  }
  return findings
}

/** An index alone proves nothing: anyone's `Spinner.vue` is exported in the same words. */
function isRecognised(findings: Finding[]): boolean {
  const telling = findings.filter(({ report }) => nameKey(report.path) !== 'index')
  return (telling.length > 0 ? telling : findings).some(({ record }) => record?.content)
}

function unrecognised({ report }: Finding): Finding {
  if (report.base === 'none' || report.base === 'own') return { report }
  return { report: { path: report.path, base: 'none', reason: 'only-index' } }
}

/** How many files must share a change for it to be taken for upstream's. */
const leastWitnesses = 3

/**
 * A first commit cannot tell upstream's old text from an edit made before it. But upstream's changes
 * run through many files, so a base is doubted if an update would take out a word that few others lose.
 */
export function doubtLoneChanges(findings: Finding[]): void {
  const witnesses = countOf(findings.flatMap(({ doomed = [] }) => doomed))
  for (const { report, record, doomed = [] } of findings) {
    if (doomed.some((word) => witnesses.get(word)! < leastWitnesses)) report.confidence = 'unsure'
    if (record && report.confidence === 'unsure' && report.outdated) record.unsure = true
  }
}

/** A file that upstream has dropped, if its history knows it, and otherwise the user's own. */
async function examineLeftover(
  layout: Layout,
  item: PlacedItem,
  path: string,
  past: Examined,
): Promise<Finding> {
  const name = past.revisions.get(nameKey(path))?.at(-1)?.name
  const source = name && posix.join(posix.dirname(item.files[0]?.source ?? ''), name)
  const found =
    source && (await examineFile(layout, item, { source, path, content: '' }, undefined, past))
  if (found && found.record?.content) return found
  return { report: { path: layout.project.draft.relative(path), base: 'own' } }
}

async function examineFile(
  layout: Layout,
  item: PlacedItem,
  file: PlacedFile,
  today: string | undefined,
  past: Examined,
): Promise<Finding> {
  const { draft } = layout.project
  const { source, slot } = file
  const path = relativePath(draft.root, file.path)
  const recorded = past.kept?.files.find((each) => each.source === source && each.content !== null)
  if (recorded) return { report: { path, base: 'recorded' }, record: recorded }

  const known = [...new Set([source, path].map(nameKey))]
    .flatMap((key) => past.revisions.get(key) ?? [])
    .sort((a, b) => a.time - b.time)
  // The registry can be ahead of the clone.
  const isAhead = known.length > 0 && !!today && !known.some(({ text }) => text === file.content)
  const latest = { time: past.history?.end ?? 0, name: basename(source), text: file.content }
  const evidence = await gatherEvidence(layout, item, file, {
    today,
    committed: past.versions.get(file.path) ?? [],
    revisions: isAhead ? [...known, latest] : known,
    gaps: { before: !!past.history?.isShallow, after: isAhead },
    recopies: past.recopies,
    styles: past.styles,
    isTransformed: past.isTransformed,
  })
  const base = await findBase(evidence)
  if (typeof base === 'string')
    return {
      report: { path, base: 'none', reason: base },
      record: { source, path, slot, content: null },
    }

  // The base is kept twice, so that neither side's formatting shows as a change.
  const { versions, essence } = evidence
  const locate = locatorFor(layout, file.path)
  const local = versions.at(-1)!.text
  const isEdited = essence(local) !== essence(base.text)
  const content = isEdited ? inLayoutOf(base.text, local, path, locate) : local
  const unformatted =
    base.from === 'app-history' ? inLayoutOf(base.text, today!, path, locate) : base.text

  const report: FileReport = {
    path,
    base: base.from,
    confidence: base.confidence,
    commit: base.commit,
    date:
      base.time === undefined ? undefined : new Date(base.time * 1000).toISOString().slice(0, 10),
    style: base.style,
    edited: isEdited,
    outdated: base.from !== 'current',
    dropped: today === undefined || undefined,
    upstreamName: nameKey(source) === nameKey(path) ? undefined : basename(source),
  }
  return { report, record: { source, path, slot, content, unformatted }, doomed: base.doomed }
}
