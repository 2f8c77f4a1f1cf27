import { moduleKey } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import {
  deleteRecord,
  isOwnId,
  readRecord,
  writeRecord,
  type FileRecord,
  type ItemRecord,
} from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { targetOf } from '../../transform/item-styles/rules.ts'
import { claimsByPath, type OwnedClaim } from '../ownership/claims.ts'
import { releaseFile } from '../ownership/release.ts'
import { settleFiles } from '../ownership/settle.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { isUnedited } from '../tracking/edits.ts'
import { followMoves, refuseGuesses, reportMoves } from '../tracking/index.ts'
import { selectRecords } from '../tracking/installed.ts'
import { rewindRecords } from '../tracking/rewind.ts'
import { moduleOf } from '../tracking/specifiers.ts'
import { readUsage, type Usage } from '../usage/uses.ts'

export async function planRemove(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  names: string[],
  force = false,
): Promise<void> {
  const named = new Set((await selectRecords(project, client, names)).map(({ id }) => id))
  const moves = await followMoves(project)
  if (force) refuseGuesses(moves, named, '--force would delete')
  reportMoves(findings, moves)
  await rewindRecords(project, [...named])

  const records = await selectRecords(project, client, [])
  const mayGo = records.filter(({ id, requested }) => named.has(id) || !requested)
  const paths = mayGo.flatMap(({ files }) => files.map((file) => locateFile(project, file)))
  const usage = await readUsage(project, [...new Set(paths)])

  const removal = new Removal(project, findings, usage, records, named, force)
  removal.holdWhatIsUsed()
  await removal.holdWhatIsEdited()
  await removal.plan()
}

/** Decides which of the named items, and of those that came with them, can go. */
class Removal {
  readonly #project: Project
  readonly #findings: Findings
  readonly #usage: Usage
  readonly #records: Map<string, ItemRecord>
  readonly #named: Set<string>
  readonly #force: boolean
  readonly #claims: Map<string, OwnedClaim[]>
  /** What could go: the named items, and whatever they alone may have pulled in. */
  readonly #leaving = new Map<string, ItemRecord>()
  /** Why an item, or a single file, stays after all. */
  readonly #staying = new Map<string, string>()
  readonly #keptFiles = new Map<string, string>()

  constructor(
    project: Project,
    findings: Findings,
    usage: Usage,
    records: ItemRecord[],
    named: Set<string>,
    force: boolean,
  ) {
    this.#project = project
    this.#findings = findings
    this.#usage = usage
    this.#records = new Map(records.map((record) => [record.id, record]))
    this.#named = named
    this.#force = force
    this.#claims = claimsByPath(project)

    for (const id of named) this.#leaving.set(id, this.#records.get(id)!)
    for (const record of this.#leaving.values()) {
      // Another registry's item may import one that it does not list.
      const imported = (isOwnId(record.id) ? [] : this.#pathsOf(record))
        .flatMap((path) => usage.usesIn(path))
        .flatMap(({ path }) => this.#holdersOf(path))
      for (const need of [...record.needs, ...imported].flatMap(
        (id) => this.#records.get(id) ?? [],
      ))
        if (!need.requested) this.#leaving.set(need.id, need)
    }
  }

  holdWhatIsUsed(): void {
    for (const { id, needs } of this.#records.values())
      if (!this.#leaving.has(id)) needs.forEach((need) => this.#stay(need, `${id} needs it`))
    for (const file of this.#usage.files) if (!this.#isLeaving(file)) this.#holdUsesIn(file)
  }

  /** An edited file stays, and so must all that it imports, or the app would no longer build. */
  async holdWhatIsEdited(): Promise<void> {
    const { draft } = this.#project
    for (const { id, files } of this.#leaving.values()) {
      if (this.#staying.has(id) || this.#isForced(id)) continue
      for (const file of files) {
        const path = locateFile(this.#project, file)
        if (!draft.exists(path)) continue
        if (file.found || this.#holdersOf(path).length === 0)
          this.#keptFiles.set(path, 'Vibe did not write it')
        else if (file.content === null || !this.#isLeaving(path)) continue
        else if (!(await isUnedited(draft, path, file.content)))
          this.#keptFiles.set(path, `you have edited it; \`vibe remove ${id} --force\` deletes it`)
      }
    }
    for (const file of this.#keptFiles.keys()) {
      const own = this.#holdersOf(file)
      for (const { path, how } of this.#usage.usesIn(file)) {
        const reason = `${draft.relative(file)} ${how}`
        const owners = this.#ownersOf(path)
        if (!owners.some((id) => own.includes(id))) owners.forEach((id) => this.#stay(id, reason))
        else if (!this.#keptFiles.has(path)) this.#keptFiles.set(path, reason)
      }
    }
  }

  async plan(): Promise<void> {
    const { draft } = this.#project
    const findings = this.#findings
    const contested = new Set<string>()

    for (const { id } of this.#leaving.values()) {
      const reason = this.#staying.get(id)
      if (!reason) await this.#remove(readRecord(draft, id)!, contested)
      if (!reason || !this.#named.has(id)) continue
      // No longer asked for, so it goes with the last item that needs it.
      const isBase = id === 'tokens' || id === 'isolation'
      if (!isBase) writeRecord(draft, { ...readRecord(draft, id)!, requested: false })
      findings.warnings.push(
        `Kept ${id}: ${reason}. --force removes it anyway${isBase ? '' : '; otherwise it goes with the last item that uses it'}.`,
      )
      findings.items.push({ name: id, action: 'keep', requested: true })
    }
    for (const [path, reason] of this.#keptFiles)
      findings.kept.push({ path: draft.relative(path), reason })
    await settleFiles(this.#project, findings, contested)
    findings.unusedPackages = this.#unusedPackages()
  }

  async #remove(record: ItemRecord, contested: Set<string>): Promise<void> {
    const project = this.#project
    const { id } = record
    const rivalsAt = (path: string): OwnedClaim[] =>
      this.#claims.get(path)?.filter((claim) => claim.id !== id && this.#records.has(claim.id)) ??
      []

    let isPartlyKept = false
    for (const file of this.#writtenFiles(record)) {
      const path = locateFile(project, file)
      const isAnothersToo = rivalsAt(path).some(
        (claim) => !claim.isOverridden && !this.#goes(claim.id),
      )
      if (this.#keptFiles.has(path) && !isAnothersToo) isPartlyKept = true
      else {
        this.#keptFiles.delete(path)
        // What another item that is leaving has for this path is not worth writing.
        releaseFile(
          project,
          path,
          file,
          rivalsAt(path).filter((claim) => !this.#goes(claim.id)),
        )
        contested.add(path)
      }
    }
    const action = isPartlyKept ? 'keep' : 'remove'
    this.#findings.items.push({ name: id, action, requested: this.#named.has(id) })
    if (isPartlyKept) {
      // So that nobody is asked where the others have gone.
      const files = record.files.map((file) =>
        project.draft.exists(locateFile(project, file))
          ? file
          : { ...file, deleted: true as const },
      )
      return writeRecord(project.draft, { ...record, files })
    }

    if (record.styles) {
      const { releaseStyles } = await import('../needs/styles/merge.ts')
      await releaseStyles(project, this.#findings, record, this.#isForced(id))
    }
    deleteRecord(project.draft, id)
    this.#records.delete(id)
  }

  #unusedPackages(): string[] {
    const { draft } = this.#project
    const needed = new Set([
      ...[...this.#records.values()].flatMap(({ packages }) => packages),
      ...this.#usage.files.filter((file) => draft.exists(file)).flatMap(this.#usage.packagesIn),
    ])
    const brought = new Set([...this.#leaving.values()].flatMap(({ packages }) => packages))
    return [...brought].filter((name) => !needed.has(name)).sort()
  }

  #stay(id: string, reason: string): void {
    const record = this.#leaving.get(id)
    if (!record || this.#staying.has(id)) return
    if (this.#isForced(id))
      return void this.#findings.warnings.push(`${id} was removed although ${reason}.`)
    this.#staying.set(id, reason)
    record.needs.forEach((need) => this.#stay(need, `${id} needs it`))
    record.files.forEach((file) => this.#holdUsesIn(locateFile(this.#project, file)))
  }

  #holdUsesIn(file: string): void {
    for (const { path, how } of this.#usage.usesIn(file))
      for (const id of this.#ownersOf(path))
        if (!this.#isOwnImport(id, file, path))
          this.#stay(id, `${this.#project.draft.relative(file)} ${how}`)
  }

  /** Whether the item itself has the stylesheet import a file. That import goes with it. */
  #isOwnImport(id: string, file: string, path: string): boolean {
    const { draft, config } = this.#project
    if (file !== draft.absolute(config.tailwind.css)) return false
    const targets = this.#records.get(id)?.styles?.flatMap(({ name }) => targetOf(name) ?? [])
    return !!targets?.some((target) => moduleOf(this.#project, target, file) === moduleKey(path))
  }

  /** The items without which a path would be empty. */
  #ownersOf(path: string): string[] {
    const claims = this.#claims.get(path) ?? []
    const outlives = claims.some(
      ({ id, found }) => !this.#leaving.has(id) || (found && !this.#isForced(id)),
    )
    return outlives ? [] : this.#holdersOf(path)
  }

  /** The items whose text is at a path. */
  #holdersOf(path: string): string[] {
    const claims = this.#claims.get(path) ?? []
    return claims.flatMap(({ id, content, isOverridden }) =>
      content === null || isOverridden ? [] : id,
    )
  }

  /** Whether the text at a path is only that of items which could go. */
  #isLeaving(path: string): boolean {
    const claims = this.#claims.get(path)?.filter(({ isOverridden }) => !isOverridden) ?? []
    const isWritten = claims.some(
      ({ id, content, found }) => content !== null && (!found || this.#isForced(id)),
    )
    return isWritten && claims.every(({ id }) => this.#leaving.has(id))
  }

  #writtenFiles({ id, files }: ItemRecord): FileRecord[] {
    return files.filter(({ content, found }) => content !== null && (!found || this.#isForced(id)))
  }

  #pathsOf(record: ItemRecord): string[] {
    return this.#writtenFiles(record).map((file) => locateFile(this.#project, file))
  }

  #goes(id: string): boolean {
    return this.#leaving.has(id) && !this.#staying.has(id)
  }

  #isForced(id: string): boolean {
    return this.#force && this.#named.has(id)
  }
}
