import { baseOf, writeRecord, type FileRecord } from '../../../project/records.ts'
import { toLf, type TextFormat } from '../../../project/text-file.ts'
import { conflictsIn, hasMarkers, joinSegments } from '../../../transform/merge/segments.ts'
import { placeNewFile } from '../../ownership/arrival.ts'
import { rivalsAt, type FileClaim } from '../../ownership/claims.ts'
import { releaseFile } from '../../ownership/release.ts'
import { recordItem } from '../add.ts'
import { reportPartialUpdate } from '../../rendering/adopted.ts'
import { isUnedited } from '../../tracking/edits.ts'
import { planPackages } from '../../needs/item-packages.ts'
import { placeOf } from '../../placing/item-places.ts'
import type { Layout, PlacedFile } from '../../placing/layout.ts'
import { isOutdated } from '../../tracking/outdated.ts'
import { locateFile } from '../../placing/placement.ts'
import type { Findings, ItemOutcome } from '../../plan.ts'
import { markOf, mergerFor } from '../../tracking/changes.ts'
import { missingFault, type Moves } from '../../tracking/index.ts'
import type { Origins } from '../../tracking/past.ts'
import type { Upstream } from '../../rendering/upstream.ts'
import { upstreamOf, withOwnImportsMoved, type Pairing } from './renames.ts'
import type { Departure } from './stale-imports.ts'

/** The user's copy of a file, as it was before the update. */
interface Copy {
  path: string
  text?: string
  format: TextFormat
}

/** The update of one installed item. */
export class ItemUpdate {
  readonly departures: Departure[] = []
  readonly #layout: Layout
  readonly #findings: Findings
  readonly #pairing: Pairing
  readonly #moves: Moves
  readonly #overwrite: boolean
  readonly #origins: Origins = new Map()
  #hasMerged = false
  #hasWritten = false

  constructor(
    layout: Layout,
    findings: Findings,
    pairing: Pairing,
    moves: Moves,
    overwrite: boolean,
  ) {
    this.#layout = layout
    this.#findings = findings
    this.#pairing = pairing
    this.#moves = moves
    this.#overwrite = overwrite
  }

  async plan(): Promise<void> {
    const layout = this.#layout
    const { item, record } = this.#pairing
    const { id, requested } = record
    const isDue =
      this.#overwrite || layout.hasMoved(item) || isOutdated(layout.project, record, item.revision)
    // A file that has just been moved back leaves imports to mend too.
    const isTouched = this.#moves.followed.some((move) => [id, ...record.needs].includes(move.item))
    if (isDue || isTouched || layout.isRearranged(item)) await this.#takeUpstream()
    else await this.#confirm()

    let action: ItemOutcome['action'] = 'unchanged'
    if (isDue || this.#hasWritten) action = this.#hasMerged ? 'merge' : 'update'
    if (this.#findings.conflicts.some((each) => each.item === id)) action = 'conflict'
    this.#findings.items.push({ name: id, action, requested })
  }

  /** With nothing to bring, the record only notes where the files are. */
  async #confirm(): Promise<void> {
    const { project } = this.#layout
    const { draft } = project
    const { item, record } = this.#pairing
    const files = record.files.map((file) => {
      const { path, movedFrom } = placeOf(project, file)
      const text = draft.read(path)
      if (text === undefined) this.#reportMissing(file)
      else this.#stillHasMarkers(path, text, file)
      const deleted = text === undefined ? file.deleted : undefined
      return { ...file, path: draft.relative(path), movedFrom, deleted }
    })
    writeRecord(draft, { ...record, files, source: item.ref, registry: item.source.standIn })
    await planPackages(project, this.#findings, item, record)
  }

  async #takeUpstream(): Promise<void> {
    const { project } = this.#layout
    const { item, record, pairs, warnings } = this.#pairing
    const upstream = await upstreamOf(this.#layout, this.#pairing)
    this.#findings.warnings.push(...warnings)

    // Every old path is given up before any is written, since one file can take another's name.
    const copies = upstream.files.map((file) => this.#lift(file))
    const paired = new Set(pairs.values())
    const edited: FileRecord[] = []
    for (const old of record.files)
      if (!paired.has(old) && !(await this.#drop(old))) edited.push(old)

    const files: FileClaim[] = []
    for (const [at, file] of upstream.files.entries())
      files.push(await this.#updateFile(file, copies[at], upstream))
    for (const old of edited)
      this.#keep(locateFile(project, old), 'upstream dropped it, but you have edited it')
    if (this.#hasWritten) reportPartialUpdate(this.#findings, item.id, files)

    await recordItem(project, this.#findings, item, upstream, {
      files,
      requested: record.requested,
      theme: upstream.theme,
      arrival: { overwrite: this.#overwrite },
      origins: this.#origins,
    })
  }

  /** Reads the copy that a file carries on, and clears its path if upstream has renamed it. */
  #lift({ source, path: to }: PlacedFile): Copy | undefined {
    const { project } = this.#layout
    const { draft } = project
    const { item, pairs } = this.#pairing
    const old = pairs.get(source)
    this.#origins.set(source, { old })
    if (!old || old.content === null) return undefined

    const from = draft.find([locateFile(project, old)]) ?? to
    const copy = { path: from, text: draft.read(from), format: draft.formatOf(from) }
    if (from !== to) {
      if (this.#release(from, old)) this.departures.push({ from, to })
      const rename = { item: item.id, from: draft.relative(from), to: draft.relative(to) }
      this.#findings.renames.push({ ...rename, by: 'upstream' })
    }
    return copy
  }

  async #updateFile(
    file: PlacedFile,
    copy: Copy | undefined,
    upstream: Upstream,
  ): Promise<FileClaim> {
    const { project, contested } = this.#layout
    const { item } = this.#pairing
    const { id } = item
    const { source, slot, movedFrom } = file
    const old = this.#pairing.pairs.get(source)
    if (!old || !copy || this.#overwrite)
      return placeNewFile(this.#layout, this.#findings, item, file, { overwrite: this.#overwrite })

    const path = project.draft.relative(file.path)
    const { rank, found } = old
    const updated: FileRecord = {
      source,
      path,
      slot,
      movedFrom,
      rank,
      found,
      content: file.content,
    }
    const installed = upstream.realias(old.content!, old.source)
    const base = upstream.realias(baseOf(old)!, old.source)
    const unchanged: FileRecord = { ...updated, content: installed, unformatted: base }
    // The old base stays, so that the file still gets this change once it can take it.
    const waiting = { ...unchanged, behind: base === file.content ? undefined : (true as const) }
    if (copy.text === undefined) {
      this.#reportMissing(old)
      return { ...waiting, deleted: old.deleted }
    }

    const write = (text: string): void => {
      if (text === copy.text && copy.path === file.path) return
      project.draft.write(path, text, copy.format)
      this.#hasWritten = true
    }
    const saved = withOwnImportsMoved(copy.text, base, copy.path, file.path)
    if (this.#stillHasMarkers(file.path, saved, old)) {
      write(saved)
      return { ...waiting, rivals: old.rivals, behind: old.rivals ? true : waiting.behind }
    }
    if (base === file.content) {
      // Imports that an alias change left pointing nowhere are all that there is to mend.
      write(installed === old.content ? saved : upstream.realias(saved, old.source))
      return unchanged
    }

    const local = upstream.realias(toLf(saved), old.source)
    contested.add(file.path)
    if (local === installed && local !== base && upstream.form.adopted) {
      // Whatever restyled the copy may not be there to run on its successor.
      const { FileMerger } = await import('../../../transform/merge/index.ts')
      const content = new FileMerger(path, '').inHabitsOf(local, file.content)
      write(content)
      return { ...updated, content, unformatted: file.content }
    }
    // An item that shares the file may have brought this version already.
    if (local === installed || local === base || local === file.content) {
      write(file.content)
      return updated
    }

    const merge = mergerFor(project, file.path)
    const segments = await merge(base, local, file.content, old.unformatted && installed)
    const merged = joinSegments(segments)
    write(merged)
    if (conflictsIn(segments).length > 0)
      this.#findings.conflicts.push({ item: id, path, segments })
    else if (merged !== local)
      this.#origins.set(source, {
        old,
        edited: await markOf(merge, copy.text, baseOf(old)!, file.content),
      })
    this.#hasMerged = true
    return updated
  }

  /** Deletes a file that upstream no longer has. False if it stays for its edits. */
  async #drop(old: FileRecord): Promise<boolean> {
    const { project } = this.#layout
    const path = locateFile(project, old)
    if (!project.draft.exists(path) || old.content === null) return true
    if (!this.#overwrite && !(await isUnedited(project.draft, path, old.content))) return false
    if (!old.found && this.#release(path, old)) this.departures.push({ from: path })
    return true
  }

  /** Whether the path is left empty, since no other item has a file for it. */
  #release(path: string, old: FileRecord): boolean {
    const { project, contested } = this.#layout
    const rivals = rivalsAt(project, path, this.#pairing.item.id)
    releaseFile(project, path, old, rivals)
    if (rivals.length > 0) contested.add(path)
    return rivals.length === 0
  }

  #stillHasMarkers(path: string, text: string, { content }: FileRecord): boolean {
    if (!hasMarkers(text) || hasMarkers(content ?? '')) return false
    this.#findings.conflicts.push({
      item: this.#pairing.item.id,
      path: this.#layout.project.draft.relative(path),
      segments: [],
    })
    return true
  }

  #reportMissing(file: FileRecord): void {
    if (file.deleted) return
    const { project } = this.#layout
    const { fix } = missingFault(this.#pairing.item.id, file, this.#moves)
    this.#keep(
      file.movedFrom ?? locateFile(project, file),
      `it was deleted or moved, and takes no updates. ${fix.slice(0, -1)}`,
    )
  }

  #keep(path: string, reason: string): void {
    this.#findings.kept.push({ path: this.#layout.project.draft.relative(path), reason })
  }
}
