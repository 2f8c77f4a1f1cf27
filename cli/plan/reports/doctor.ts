import { VibeError, type Fault } from '../../errors.ts'
import type { App } from '../../project/app.ts'
import { readConfig } from '../../project/config.ts'
import { declaredRange, packageFolderOf, readManifest } from '../../project/manifest.ts'
import { loadProject, type Project } from '../../project/project.ts'
import { installedIds, readRecord, recordIdAt, recordPath } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { hasMarkers } from '../../transform/merge/segments.ts'
import { runFolder } from '../apply/lock.ts'
import { planSetUp } from '../verbs/init/index.ts'
import { listOf, teachCn, type Lesson } from '../verbs/init/teach-cn.ts'
import { unrecordedItems } from '../tracking/installed.ts'
import { shedPackages } from '../needs/shed-packages.ts'
import { nameClashes } from '../placing/name-clashes.ts'
import { locateFile } from '../placing/placement.ts'
import { noFindings } from '../plan.ts'
import { followMoves } from '../tracking/index.ts'
import { inspect } from '../tracking/inspect.ts'
import { versionFaults } from '../versions/faults.ts'

export interface Check {
  name: string
  faults: Fault[]
}

async function check(name: string, find: () => Promise<Fault[]>): Promise<Check> {
  try {
    return { name, faults: await find() }
  } catch (error) {
    if (!(error instanceof VibeError)) throw error
    return { name, faults: [{ problem: error.message, fix: error.hint }] }
  }
}

/** Checks the set-up by planning `init` again: whatever that would change is a fault. */
export async function examine(app: App, connect: () => RegistryClient): Promise<Check[]> {
  const { draft } = app
  let project: Project | undefined

  const setUp = await check('Set-up: vibe.json, Tailwind, aliases and tokens', async () => {
    const config = readConfig(draft)
    // Adopted items run on the app's own Tailwind, and need none of the set-up.
    if (config?.initialised === false) {
      project = await loadProject(app, config)
      return []
    }
    const isInitialised = config !== undefined
    const findings = noFindings()
    const planned = await planSetUp(app, findings, connect())
    if (!isInitialised) return [{ problem: 'There is no vibe.json.', fix: 'Run `vibe init`.' }]
    project = planned.project

    // A record that only has to follow a moved file is no fault.
    const changes = draft.changes().filter(({ path, before }) => !before || !recordIdAt(path))
    const lacks = changes.map(({ path, before = '', after = '' }) => {
      const known = new Set(before.split('\n').map((line) => line.trim().replace(/,$/, '')))
      const added = after
        .split('\n')
        .map((line) => line.trim().replace(/,$/, ''))
        .filter((line) => !known.has(line))
      return before ? `${path} lacks: ${added.join(' ')}` : `${path} is missing.`
    })
    const absent = findings.packages.map(({ name }) => `${name} is not in package.json.`)
    return [
      ...[...lacks, ...absent].map((problem) => ({
        problem,
        fix: 'Run `vibe init`, which adds only what is missing.',
      })),
      ...findings.warnings.map((problem) => ({ problem, fix: '' })),
      ...themeFaults(await teachCn(project, findings, connect(), planned.sheets)),
    ]
  })
  if (!project) return [setUp]

  const found = project
  const items = await Promise.all(
    installedIds(draft).map((id) => check(id, () => itemFaults(found, id))),
  )
  const unrecorded = (await unrecordedItems(found, connect())).map((problem) => ({
    problem,
    fix: '',
  }))
  const wasKilled = draft.exists(`${runFolder}/stage/journal`)
  return [
    setUp,
    await check('Packages are installed', async () => versionFaults(found)),
    {
      name: 'Items: records, files and dependencies',
      faults: [...items.flatMap(({ faults }) => faults), ...unrecorded],
    },
    await check('No auto-imported name is taken twice', () => nameClashes(found)),
    {
      name: 'No command was cut short',
      faults: wasKilled
        ? [{ problem: `${runFolder} holds an unfinished change.`, fix: 'Run that command again.' }]
        : [],
    },
  ]
}

function themeFaults({ learnt, forgotten }: Lesson): Fault[] {
  const problems = [
    learnt.length > 0 &&
      `\`cn\` does not know your theme's ${listOf(learnt)}, so it merges such classes wrongly.`,
    forgotten.length > 0 && `\`cn\` is still told of ${listOf(forgotten)}, which your theme lacks.`,
  ]
  return problems.flatMap((problem) =>
    problem ? { problem, fix: 'Run `vibe doctor --fix`.' } : [],
  )
}

async function itemFaults(project: Project, id: string): Promise<Fault[]> {
  const { draft } = project
  const moves = await followMoves(project)
  const record = readRecord(draft, id)!
  const { files, needs, packages } = record
  const paths = files.map((file) => locateFile(project, file))
  const manifest = readManifest(draft, packageFolderOf(draft, paths[0] ?? draft.root))
  const { faults, deletions } = await inspect(project, record, moves)
  const addAgain = `Run \`vibe add ${id}\`.`

  return [
    ...faults,
    ...deletions,
    ...paths
      .filter((path) => hasMarkers(draft.read(path) ?? ''))
      .map((path) => ({
        problem: `${draft.relative(path)} has conflict markers.`,
        fix: 'Keep the lines that you want, and delete the markers.',
      })),
    ...needs
      .filter((need) => !draft.exists(recordPath(need)))
      .map((need) => ({ problem: `${id} needs ${need}, which is not installed.`, fix: addAgain })),
    ...packages
      .filter((name) => !declaredRange(manifest, name))
      .filter((name) => !shedPackages(project, record).includes(name))
      .map((name) => ({
        problem: `${id} needs ${name}, which is not in package.json.`,
        fix: addAgain,
      })),
  ]
}
