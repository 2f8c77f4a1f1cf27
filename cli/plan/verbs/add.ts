import { testedRange } from '../../package-info.ts'
import { moduleName } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { readRecord, writeRecord, type FileRecord, type ItemRecord } from '../../project/records.ts'
import type { FetchedItem, RegistryClient } from '../../registry/client.ts'
import { resolveItems } from '../../registry/resolve.ts'
import { adoptHint, reportStyles, reportUnsureBases } from '../rendering/adopted.ts'
import { isAsInstalled, isUnedited } from '../tracking/edits.ts'
import { planPackages, planStyles, reportExtras } from '../needs/extras.ts'
import { planVariables } from '../needs/variables.ts'
import { existingUtils, Layout, type PlacedFile, type PlacedItem } from '../placing/layout.ts'
import { requirePackage } from '../needs/packages.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { renderItem, type RenderedItem } from '../rendering/render.ts'
import { followMoves, refuseGuesses, reportMoves } from '../tracking/index.ts'
import type { Origins } from '../tracking/past.ts'

export interface AddOptions {
  overwrite?: boolean
  allowDowngrade?: boolean
}

/** Resolves items and places them, with Vibe's `cn` for those that import a `lib/utils` which the project lacks. */
export async function layOut(
  project: Project,
  client: Pick<RegistryClient, 'dependency' | 'essential'>,
  roots: FetchedItem[],
  overwrite = false,
): Promise<Layout> {
  const replacing = overwrite ? roots.map(({ id }) => id) : []
  const items = await resolveItems(client, roots)
  await followMoves(project, ['cn', ...items.map(({ id }) => id)])
  const hasOwnUtils = items.some(({ item }) =>
    item.files?.some(({ path }) => /(^|\/)lib\/utils\.\w+$|^utils\./.test(path)),
  )
  const wantUtils = items.filter(
    ({ id, item }) =>
      item.files?.some(({ content }) => /\/lib\/utils['"]/.test(content ?? '')) &&
      !existingUtils(project, readRecord(project.draft, id)),
  )
  if (wantUtils.length === 0 || hasOwnUtils) return Layout.of(project, items, replacing)

  wantUtils.forEach((item) => item.needs.push('cn'))
  const cn = items.some(({ id }) => id === 'cn')
    ? []
    : [{ ...(await client.essential('cn')), needs: [] }]
  return Layout.of(project, [...cn, ...items], replacing)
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
  return layout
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
  if (record && !overwrite) return revisit(project, findings, item, record, requested)

  const rendered = await renderItem(layout, item)
  const files: FileRecord[] = []
  for (const file of rendered.files)
    files.push(await placeNewFile(project, findings, id, file, overwrite))
  for (const old of record?.files ?? []) {
    const path = locateFile(project, old)
    if (!files.some(({ source }) => source === old.source) && draft.read(path) === old.content)
      draft.delete(path)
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
    overwrite,
  })
  findings.notes.push(...layout.noteOn(item))
  findings.items.push({ name: id, action: record ? 'update' : 'add', requested })
}

/** Writes a file unless the user has another one at its path. */
export async function placeNewFile(
  { draft }: Project,
  findings: Findings,
  id: string,
  file: PlacedFile,
  overwrite: boolean,
): Promise<FileRecord> {
  const path = draft.relative(file.path)
  // With both `cn.js` and `cn.ts` there, imports of the user's one could reach ours.
  const twin =
    /\.[jt]s$/.test(path) &&
    draft.find([path.replace(/[jt](?=s$)/, (letter) => (letter === 'j' ? 't' : 'j'))])
  const existing = draft.read(path)
  const isTaken = !overwrite && (existing === undefined ? !!twin : existing !== file.content)
  const placed = { source: file.source, path, slot: file.slot, movedFrom: file.movedFrom }

  // Another item may have brought the same file, or this one before its record was lost.
  if (isTaken && existing && (await isAsInstalled(draft, file.path, file.content)))
    return { ...placed, content: existing, unformatted: file.content }
  if (!isTaken) draft.write(path, file.content)
  else
    findings.kept.push({
      path: existing === undefined && twin ? draft.relative(twin) : path,
      reason: `a different file is there; ${adoptHint(id)}\`vibe add ${id} --overwrite\` replaces it`,
    })
  return { ...placed, content: isTaken ? null : file.content }
}

/** Plans all that an item brings besides its files, and its record. */
export async function recordItem(
  project: Project,
  findings: Findings,
  item: PlacedItem,
  { form, imports }: RenderedItem,
  {
    overwrite,
    origins,
    ...installed
  }: Pick<ItemRecord, 'files' | 'requested' | 'theme'> & { overwrite: boolean; origins?: Origins },
): Promise<void> {
  const { id, ref, revision, release, needs, source, record } = item
  const packages = await planPackages(project, findings, item)
  const styles = form.adopted
    ? reportStyles(project, findings, item)
    : await planStyles(project, findings, id, record?.styles, item.item, overwrite)
  planVariables(project, findings, item)
  reportExtras(findings, item)
  if (!overwrite) reportUnsureBases(findings, item)
  const next = { revision, styles, files: installed.files }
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
    ...installed,
  })
}

async function revisit(
  project: Project,
  findings: Findings,
  item: PlacedItem,
  record: ItemRecord,
  requested: boolean,
): Promise<void> {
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

  if (requested) {
    const files = record.files.map((file) => ({ ...file, deleted: undefined }))
    writeRecord(draft, { ...record, requested, files })
  }
  if (record.revision !== item.revision && record.registry === item.source.standIn) {
    const fault = (await import('../tracking/downgrade.ts')).downgradeFault(item, record)
    findings.warnings.push(
      fault
        ? `${fault.problem} ${fault.fix}`
        : `${id} has changed upstream. \`vibe update ${item.source.repository ? item.ref : id}\` merges that into your copy.`,
    )
  }
  await planPackages(project, findings, item)
  // The tokens may have been added earlier in this same plan, by the set-up.
  if (findings.items.some(({ name }) => name === id)) return
  findings.items.push({ name: id, action: isRestored ? 'add' : 'unchanged', requested })
}

function importLine(layout: Layout, { item, files }: PlacedItem): string | undefined {
  const entry =
    files.find(({ path }) => /[\\/]index\.[jt]s$/.test(path)) ??
    files.find(({ source }) => moduleName(source) === item.name) ??
    files[0]
  if (!entry) return undefined
  const from = layout.importOf(entry, layout.project.draft.absolute('package.json'))
  if (entry.path.endsWith('.vue'))
    return `import ${/(\w+)\.vue$/.exec(entry.path)?.[1]} from '${from}'`

  const name =
    item.meta?.vibe?.exports?.[0] ??
    /\bexport\s+(?:\{\s*default as|function|const)\s+(\w+)/.exec(entry.content)?.[1]
  return name && `import { ${name} } from '${from}'`
}
