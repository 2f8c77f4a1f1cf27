import { testedRange } from '../../package-info.ts'
import type { Project } from '../../project/project.ts'
import { draftedRecords, writeRecord, type ItemRecord } from '../../project/records.ts'
import type { FetchedItem, RegistryClient } from '../../registry/client.ts'
import { isVibes } from '../../registry/schema.ts'
import { reportFields } from '../needs/fields.ts'
import { planPackages } from '../needs/item-packages.ts'
import { layOut } from '../needs/items.ts'
import { requirePackage } from '../needs/packages.ts'
import { placeNewFile, type Arrival } from '../ownership/arrival.ts'
import { asRecorded, claimsIn, rivalsAt, topOf, type FileClaim } from '../ownership/claims.ts'
import { dependentsOf } from '../ownership/dependents.ts'
import { releaseFile } from '../ownership/release.ts'
import type { Layout, PlacedItem } from '../placing/layout.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { reportStyles, reportUnsureBases } from '../rendering/adopted.ts'
import { importLine } from '../rendering/import-line.ts'
import { renderItem, type RenderedItem } from '../rendering/render.ts'
import { isUnedited } from '../tracking/edits.ts'
import { followMoves, refuseGuesses, reportMoves } from '../tracking/index.ts'
import type { Origins } from '../tracking/past.ts'

export interface AddOptions {
  overwrite?: boolean
  allowDowngrade?: boolean
}

export async function planAdd(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  roots: FetchedItem[],
  { overwrite = false, allowDowngrade }: AddOptions = {},
): Promise<Layout> {
  const layout = await layOut(project, client, roots, overwrite)
  const requested = new Set(roots.map(({ id }) => id))
  const moves = await followMoves(project, [])
  reportMoves(findings, moves)
  if (overwrite) refuseGuesses(moves, requested, '--overwrite would replace')
  if (overwrite && !allowDowngrade) {
    const { refuseDowngrades } = await import('../tracking/downgrade.ts')
    refuseDowngrades(layout.items.filter(({ id }) => requested.has(id)))
  }

  for (const item of layout.items) {
    const isRequested = requested.has(item.id)
    // --overwrite is for what was named: a dependency's edits are never collateral.
    await addItem(layout, findings, item, isRequested, overwrite && isRequested)
    const line = isRequested && importLine(layout, item)
    if (line) findings.imports.push(line)
  }
  await finishItems(layout, findings)
  await sparePackages(layout, findings)
  const isWritten = ({ id, record }: PlacedItem): boolean =>
    !record || (overwrite && requested.has(id))
  const outdated = layout.items.filter(
    (item) => !isWritten(item) && item.record?.revision !== item.revision,
  )
  if (outdated.length > 0) {
    const { lackWarnings } = await import('../needs/lacking.ts')
    findings.warnings.push(
      ...(await lackWarnings(layout, layout.items.filter(isWritten), outdated)),
    )
  }
  return layout
}

/** Once the files are as they will be, leaves out the packages that the user has edited out of them. */
export async function sparePackages(layout: Layout, findings: Findings): Promise<void> {
  const listed = new Set(layout.items.flatMap(({ record }) => record?.packages ?? []))
  const mayBeShed = findings.packages.some(
    ({ name = '' }) => listed.has(name) || findings.kept.length > 0,
  )
  if (mayBeShed) (await import('../needs/shed-packages.ts')).dropShedPackages(layout, findings)
}

/** What can only be done once every item of a command is planned. */
export async function finishItems(layout: Layout, findings: Findings): Promise<void> {
  if (layout.contested.size > 0) {
    const { settleFiles } = await import('../ownership/settle.ts')
    await settleFiles(layout.project, findings, layout.contested)
  }
  const foreign = layout.items.filter(({ item }) => !isVibes(item))
  if (foreign.length === 0) return
  const { reportUnmetImports } = await import('../needs/unmet.ts')
  const { reportNuxtBarrels } = await import('../needs/nuxt-barrels.ts')
  reportUnmetImports(layout.project, findings, foreign)
  reportNuxtBarrels(layout.project, findings, foreign)
}

const registryName = (standIn?: string): string => standIn ?? 'the built-in registry'

/** Installs an item, or sees that an installed one is whole. */
export async function addItem(
  layout: Layout,
  findings: Findings,
  item: PlacedItem,
  requested: boolean,
  overwrite: boolean,
): Promise<void> {
  const { project } = layout
  const { draft } = project
  const { id, record } = item
  if (record && !overwrite) return revisit(layout, findings, item, record, requested)

  const rendered = await renderItem(layout, item)
  const arrival = { overwrite, raise: requested }
  const files: FileClaim[] = []
  for (const file of rendered.files)
    files.push(await placeNewFile(layout, findings, item, file, arrival))
  for (const old of record?.files ?? []) {
    const path = locateFile(project, old)
    const isDropped = !files.some(
      (file) => file.source === old.source || draft.absolute(file.path) === path,
    )
    if (!isDropped || old.found || draft.read(path) !== old.content) continue
    releaseFile(project, path, old, rivalsAt(project, path, id))
    layout.contested.add(path)
  }

  if (record && record.registry !== item.source.standIn)
    findings.warnings.push(
      `${id} came from ${registryName(record.registry)}. It now comes from ${registryName(item.source.standIn)}, and takes its updates from there.`,
    )
  if (rendered.form.typescript && !project.config.typescript) {
    findings.warnings.push(
      `${id} stays TypeScript: its props come from types that only TypeScript can read.`,
    )
    await requirePackage(project, findings, `typescript@${testedRange('typescript')}`, {
      dev: true,
    })
  }
  await recordItem(project, findings, item, rendered, {
    files,
    requested: requested || !!record?.requested,
    arrival,
  })
  findings.notes.push(...layout.noteOn(item))
  findings.items.push({ name: id, action: record ? 'update' : 'add', requested })
}

/** Vibe's tokens have CSS fields for shadcn-vue's sake; here their own file does the job. */
async function planStyles(
  project: Project,
  findings: Findings,
  item: PlacedItem,
  files: FileClaim[],
  arrival: Arrival,
): Promise<ItemRecord['styles']> {
  if (isVibes(item.item)) return undefined
  return (await import('../needs/styles/index.ts')).planStyles(
    project,
    findings,
    item,
    files,
    arrival,
  )
}

/** Plans all that an item brings besides its files, and its record. */
export async function recordItem(
  project: Project,
  findings: Findings,
  item: PlacedItem,
  { form, imports }: RenderedItem,
  {
    arrival,
    origins,
    files,
    ...installed
  }: Pick<ItemRecord, 'requested' | 'theme'> & {
    files: FileClaim[]
    arrival: Arrival
    origins?: Origins
  },
): Promise<void> {
  const { id, ref, revision, release, needs, source, record } = item
  const styles = form.adopted
    ? reportStyles(project, findings, item)
    : await planStyles(project, findings, item, files, arrival)
  const packages = await planPackages(project, findings, item, { files, styles })
  if (item.item.envVars)
    (await import('../needs/variables.ts')).planVariables(project, findings, item)
  reportFields(findings, item)
  if (!arrival.overwrite) reportUnsureBases(findings, item)
  const claims = asRecorded(files)
  const next = { revision, styles, files: claims.files }
  const past =
    record && (await import('../tracking/past.ts')).pastAfter(project, record, next, origins)
  writeRecord(project.draft, {
    id,
    source: ref,
    registry: source.standIn,
    revision,
    release: revision === record?.revision ? record.release : release,
    past,
    form,
    needs,
    packages,
    imports,
    styles,
    ...claims,
    ...installed,
  })
}

async function revisit(
  layout: Layout,
  findings: Findings,
  item: PlacedItem,
  record: ItemRecord,
  requested: boolean,
): Promise<void> {
  const { project } = layout
  const { draft } = project
  const { id } = item
  let isRestored = false

  for (const file of requested ? record.files : []) {
    const path = locateFile(project, file)
    const text = draft.read(path)
    if (text === undefined && file.content !== null) {
      draft.write(path, file.content)
      isRestored = true
    } else if (text !== file.content && !(await isUnedited(draft, path, file.content))) {
      findings.kept.push({
        path: draft.relative(path),
        reason: 'you have changed it; --overwrite replaces it',
      })
    }
  }

  // Asked for again, it goes back on top of the items that have come since.
  const files = claimsIn(record).map((file): FileClaim => {
    if (!requested) return file
    if (!file.isOverridden) return { ...file, deleted: undefined }
    const path = locateFile(project, file)
    const top = topOf(rivalsAt(project, path, id))
    if (top && dependentsOf(draftedRecords(draft), id).has(top.id)) return file
    layout.contested.add(top ? locateFile(project, top) : path)
    isRestored = true
    return { ...file, rank: (top?.rank ?? 0) + 1 }
  })
  const css = draft.read(project.config.tailwind.css)
  const styles =
    requested && record.revision === item.revision && !record.form.adopted
      ? await planStyles(project, findings, item, files, { raise: true })
      : record.styles
  isRestored ||= css !== draft.read(project.config.tailwind.css)
  const packages = await planPackages(project, findings, item, { files, styles })
  if (requested) {
    const all =
      record.revision === item.revision
        ? [...new Set([...record.packages, ...packages])]
        : record.packages
    writeRecord(draft, { ...record, requested, styles, packages: all, ...asRecorded(files) })
  }
  if (record.revision !== item.revision && record.registry === item.source.standIn) {
    const fault = (await import('../tracking/downgrade.ts')).downgradeFault(item, record)
    findings.warnings.push(
      fault
        ? `${fault.problem} ${fault.fix}`
        : `${id} has changed upstream. \`vibe update ${item.source.repository ? item.ref : id}\` merges that into your copy.`,
    )
  }
  // The tokens may have been added earlier in this same plan, by the set-up.
  if (findings.items.some(({ name }) => name === id)) return
  findings.items.push({ name: id, action: isRestored ? 'add' : 'unchanged', requested })
}
