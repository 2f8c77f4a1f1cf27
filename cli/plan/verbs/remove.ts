import type { Project } from '../../project/project.ts'
import { deleteRecord, writeRecord, type ItemRecord } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { findImports } from '../../transform/imports.ts'
import { isUnedited } from '../tracking/edits.ts'
import { planStyles } from '../needs/extras.ts'
import { selectRecords } from '../tracking/installed.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { followMoves, refuseGuesses, reportMoves } from '../tracking/index.ts'
import { rewindRecords } from '../tracking/rewind.ts'
import { sourceFiles, usageFinder } from '../usage/index.ts'

export async function planRemove(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  names: string[],
  force = false,
): Promise<void> {
  const { draft } = project
  const named = new Set((await selectRecords(project, client, names)).map(({ id }) => id))
  const moves = await followMoves(project)
  if (force) refuseGuesses(moves, named, '--force would delete')
  reportMoves(findings, moves)
  await rewindRecords(project, [...named])
  const records = new Map(
    (await selectRecords(project, client, [])).map((record) => [record.id, record]),
  )
  const pathsOf = ({ files }: ItemRecord): string[] =>
    files.filter(({ content }) => content !== null).map((file) => locateFile(project, file))

  // What could go: the named items, and whatever they alone may have pulled in.
  const leaving = new Map([...named].map((id) => [id, records.get(id)!]))
  for (const { needs } of leaving.values()) {
    for (const need of needs.flatMap((id) => records.get(id) ?? []))
      if (!need.requested) leaving.set(need.id, need)
  }
  const owners = new Map(
    [...leaving.values()].flatMap((record) => pathsOf(record).map((path) => [path, record])),
  )
  const usedBy = usageFinder(project, [...owners.keys()])
  const isForced = (id: string): boolean => force && named.has(id)

  const staying = new Map<string, string>()
  function stay(id: string, reason: string): void {
    const record = leaving.get(id)
    if (!record || staying.has(id)) return
    if (isForced(id)) return void findings.warnings.push(`${id} was removed although ${reason}.`)
    staying.set(id, reason)
    record.needs.forEach((need) => stay(need, `${id} needs it`))
    pathsOf(record).forEach(holdImports)
  }
  function holdImports(file: string): void {
    for (const owner of usedBy(file).flatMap((path) => owners.get(path) ?? []))
      stay(owner.id, `${draft.relative(file)} imports it`)
  }
  for (const { id, needs } of records.values())
    if (!leaving.has(id)) needs.forEach((need) => stay(need, `${id} needs it`))
  const appFiles = sourceFiles(project).filter((file) => !owners.has(file))
  appFiles.forEach(holdImports)

  // An edited file stays, and so must all that it imports, or the app would no longer build.
  const keptFiles = new Map<string, string>()
  for (const record of leaving.values()) {
    if (staying.has(record.id) || isForced(record.id)) continue
    for (const file of record.files) {
      const path = locateFile(project, file)
      const isEdited = draft.exists(path) && !(await isUnedited(draft, path, file.content))
      if (isEdited)
        keptFiles.set(
          path,
          file.content === null
            ? 'Vibe did not write it'
            : `you have edited it; \`vibe remove ${record.id} --force\` deletes it`,
        )
    }
  }
  for (const file of keptFiles.keys()) {
    for (const path of usedBy(file)) {
      const owner = owners.get(path)!
      if (owner !== owners.get(file)) stay(owner.id, `${draft.relative(file)} imports it`)
      else if (!keptFiles.has(path)) keptFiles.set(path, `${draft.relative(file)} imports it`)
    }
  }

  for (const record of leaving.values()) {
    const { id } = record
    const reason = staying.get(id)
    if (reason && !named.has(id)) continue
    if (reason) {
      // No longer asked for, so it goes with the last item that needs it.
      if (id !== 'tokens' && id !== 'isolation') writeRecord(draft, { ...record, requested: false })
      findings.warnings.push(`Kept ${id}: ${reason}. --force removes it anyway.`)
      findings.items.push({ name: id, action: 'keep', requested: true })
      continue
    }

    const paths = pathsOf(record)
    paths.filter((path) => !keptFiles.has(path)).forEach((path) => draft.delete(path))
    const isPartlyKept = paths.some((path) => keptFiles.has(path))
    findings.items.push({
      name: id,
      action: isPartlyKept ? 'keep' : 'remove',
      requested: named.has(id),
    })
    if (isPartlyKept) continue
    await planStyles(project, findings, id, record.styles, undefined)
    deleteRecord(draft, id)
    records.delete(id)
  }
  for (const [path, reason] of keptFiles) findings.kept.push({ path: draft.relative(path), reason })

  const needed = new Set([...records.values()].flatMap(({ packages }) => packages))
  const imported = appFiles
    .flatMap((file) => findImports(draft.read(file) ?? '', file))
    .map(({ specifier }) => `${specifier}/`)
  findings.unusedPackages = [...new Set([...leaving.values()].flatMap(({ packages }) => packages))]
    .filter(
      (name) =>
        !needed.has(name) && !imported.some((specifier) => specifier.startsWith(`${name}/`)),
    )
    .sort()
}
