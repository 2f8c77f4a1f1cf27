import { dirname, join, sep } from 'node:path'
import { VibeError } from '../../../errors.ts'
import type { App } from '../../../project/app.ts'
import { Draft } from '../../../project/draft.ts'
import { FileHistory } from '../../../project/file-history.ts'
import type { Project } from '../../../project/project.ts'
import { readableRecords, readRecord, writeRecord } from '../../../project/records.ts'
import { readShadcnSettings, registryStyle, shadcnNamespace } from '../../../project/shadcn.ts'
import { didYouMean, toItemName } from '../../../registry/names.ts'
import { layOut } from '../../needs/items.ts'
import { clientFor } from '../../clients.ts'
import { locateFile } from '../../placing/placement.ts'
import type { Findings } from '../../plan.ts'
import { renderItem } from '../../rendering/render.ts'
import { cautions, type Adopted } from './cautions.ts'
import { findCopies, type Copy } from './copies.ts'
import { doubtLoneChanges, examineItem } from './findings.ts'
import { adoptedRevision, settleItem, type ExaminedItem } from './item.ts'
import { claimCopies } from './provisional.ts'
import type { Adoption, ItemReport } from './report.ts'
import { projectToAdopt } from './settings.ts'
import { UpstreamHistory } from './upstream-history.ts'
import { UpstreamItems } from './upstream-items.ts'

export interface AdoptOptions {
  cwd: string
  /** A clone of upstream, as an absolute path. */
  history?: string
}

/** Plans a record for each of shadcn-vue's items that the app has, or for the named ones. */
export async function planAdopt(
  app: App,
  findings: Findings,
  given: string[],
  options: AdoptOptions,
): Promise<Adoption> {
  const { draft } = app
  const shadcn = readShadcnSettings(draft)
  const project = await projectToAdopt(app, shadcn)
  const client = clientFor(draft, options, findings.warnings)
  const registry = client.source(shadcnNamespace).label('{name}')
  const style = /\/styles\/([\w-]+)\//.exec(registry)?.[1] ?? registryStyle(app, shadcn)

  const own = new FileHistory(draft.root)
  const history = options.history ? new UpstreamHistory(options.history, own.repository) : undefined
  const copies = findCopies(project, own)
  const named = given.map((name) => toItemName(name.replace(`${shadcnNamespace}/`, '')))
  const names = named.length > 0 ? named : [...copies.keys()].sort()
  const isCovered = history?.load([...new Set([...names, ...copies.keys()])])

  const upstream = new UpstreamItems(client, style, history)
  const roots = await upstream.all([...new Set(names)])
  const usual = await layOut(project, upstream, roots)

  // Provisional records place the items where the app has them. They never reach the plan.
  const scratch: Project = { ...project, draft: new Draft(draft.root) }
  const claims = claimCopies(scratch, usual.items, copies, history)
  const absent = named.find((name) => !claims.has(`${shadcnNamespace}/${name}`))
  if (absent || claims.size === 0) throw nothingToAdopt(project, registry, copies, absent)
  if (isCovered === 0) throw notUpstream(options.history)

  const layout = await layOut(scratch, upstream, roots)
  const versions = own.versionsOf([...claims.values()].flatMap(({ paths }) => paths))
  const committed = new Set(own.paths())
  const examined: ExaminedItem[] = []
  for (const item of layout.items.filter(({ id }) => claims.has(id))) {
    const existing = readRecord(draft, item.id)
    // Bases that an earlier run found give way to upstream's history, until an update builds on them.
    const kept = history && existing?.revision.startsWith(adoptedRevision) ? undefined : existing
    const rendered = await renderItem(layout, item)
    const found = await examineItem(layout, item, rendered, {
      versions,
      history,
      styles: [style, shadcn.style ?? style],
      isTransformed: shadcn.tailwind.cssVariables === false || !!shadcn.rtl,
      leftovers: claims.get(item.id)!.leftovers,
      kept,
      wasCommitted: (path) => committed.has(path),
    })
    examined.push({ item, rendered, findings: found, kept })
  }
  doubtLoneChanges(examined.flatMap((each) => each.findings))

  const reports: ItemReport[] = []
  const adopted: Adopted[] = []
  for (const each of examined) {
    const { item } = each
    const { report, record } = await settleItem(scratch, each)
    reports.push(report)
    if (!record) continue

    const before = JSON.stringify(readRecord(draft, item.id))
    writeRecord(draft, record)
    const isSame = JSON.stringify(readRecord(draft, item.id)) === before
    findings.items.push({ name: item.id, action: isSame ? 'unchanged' : 'adopt', requested: true })
    adopted.push({ item, report, record })
  }

  findings.warnings.push(
    ...(own.problem ? [`The app's git history could not be read: ${own.problem}.`] : []),
    ...(history?.isShallow
      ? [
          'The clone of upstream is shallow, so it lacks older revisions. Run `git fetch --unshallow` in it, then adopt again.',
        ]
      : []),
    ...(upstream.isOffline
      ? ["The registry is out of reach, so the clone's last commit stood in for it."]
      : []),
    ...cautions(project, shadcn, style, adopted),
  )
  if (named.length === 0) reports.push(...unknownFolders(project, reports))
  return {
    registry,
    withHistory: !!history,
    items: reports.sort((a, b) => a.name.localeCompare(b.name)),
  }
}

/** What else is in the ui folder, by subfolder. */
function unknownFolders(project: Project, reports: ItemReport[]): ItemReport[] {
  const { draft, targets } = project
  const reported = new Set([
    ...reports.flatMap(({ files }) => files.map(({ path }) => draft.absolute(path))),
    ...readableRecords(draft).flatMap(({ files }) =>
      files.map((file) => locateFile(project, file)),
    ),
  ])
  const others = draft.walk(targets.ui.folder).filter((path) => !reported.has(path))
  return draft.list(targets.ui.folder).flatMap((name): ItemReport[] => {
    const top = join(targets.ui.folder, name)
    const files = others
      .filter((path) => path === top || (dirname(path) + sep).startsWith(top + sep))
      .map((path) => ({ path: draft.relative(path), base: 'own' as const }))
    return files.length > 0 ? [{ name, status: 'unknown', files }] : []
  })
}

function nothingToAdopt(
  { draft, targets }: Project,
  registry: string,
  copies: Map<string, Copy[]>,
  name?: string,
): VibeError {
  const ui = `${draft.relative(targets.ui.folder)}/`
  if (name ? copies.has(name) : copies.size > 0) {
    return new VibeError(
      'unknown-item',
      `${registry} has no item that matches ${name ? ui + name : `anything in ${ui}`}.`,
      `Check "style" in components.json, or name the registry under "registries"."${shadcnNamespace}".`,
    )
  }
  return new VibeError(
    'nothing-to-adopt',
    `There is no ${name ?? 'component'} in ${ui}.`,
    name
      ? `${didYouMean(name, [...copies.keys()])}\`vibe add ${shadcnNamespace}/${name}\` installs an item that you lack.`
      : 'Point "aliases.ui" in components.json, or in vibe.json if there is one, at your components.',
  )
}

function notUpstream(folder?: string): VibeError {
  return new VibeError(
    'no-history',
    `The history of ${folder} has none of the app's components.`,
    "Give --history a full git clone of shadcn-vue's repository.",
  )
}
