import { statSync, watch, type FSWatcher } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { usageError, VibeError } from '../errors.ts'
import { changeProject } from '../plan/apply/index.ts'
import { serialisePlan, toPlan } from '../plan/plan.ts'
import { realTarget } from '../plan/placing/safe-path.ts'
import { Draft } from '../project/draft.ts'
import { isInside } from '../project/paths.ts'
import { buildRegistry } from '../registry/build/index.ts'
import { isUrl } from '../registry/redact.ts'
import { itemName, type RegistryIndex } from '../registry/schema.ts'
import { count, paint, print, printError, printJson, warningLines } from '../terminal/output.ts'
import { whileWaiting } from '../terminal/progress.ts'
import type { Flags, Outcome } from './shared.ts'

interface BuildFlags extends Flags {
  output?: string
  baseUrl?: string
  watch?: boolean
}

export async function run(given: string | undefined, flags: BuildFlags): Outcome {
  const named = resolve(flags.cwd, given ?? '.')
  const index = statSync(named, { throwIfNoEntry: false })?.isDirectory()
    ? join(named, 'registry.json')
    : named
  const output = realTarget(
    flags.output ? resolve(flags.cwd, flags.output) : join(dirname(index), 'public/r'),
  )
  if (join(output, 'registry.json') === realTarget(index)) {
    throw usageError(
      'The output would overwrite registry.json.',
      'Give --output a folder of its own.',
    )
  }
  if (flags.baseUrl && !isUrl(flags.baseUrl)) {
    throw usageError(
      `"${flags.baseUrl}" is not a URL.`,
      'Give --base-url the address of the output folder, such as https://example.com/r.',
    )
  }

  const build = (): Promise<void> => buildInto(index, output, flags)
  if (flags.watch) return watchAndBuild(realTarget(dirname(index)), output, build)
  await build()
}

async function buildInto(index: string, output: string, flags: BuildFlags): Promise<void> {
  const built = await whileWaiting('Building the registry', buildRegistry(index, flags.baseUrl))
  const plan = await changeProject(
    output,
    async ({ app, findings }) => {
      const { draft } = app
      // Only what an earlier build listed is cleared away, never other files in the folder.
      const earlier =
        (draft.readJson('registry.json') as Partial<RegistryIndex> | undefined)?.items ?? []
      for (const { name } of earlier) if (itemName.test(name)) draft.delete(`${name}.json`)
      built.files.forEach((text, name) => draft.write(name, text))
      return toPlan(
        { ...app, workspaceRoot: output },
        { ...findings, warnings: built.warnings },
        'none',
      )
    },
    { dryRun: flags.dryRun },
  )

  if (flags.json)
    return printJson({
      ...serialisePlan(plan, !flags.dryRun),
      items: built.index.items.map(({ name, type }) => ({ name, type })),
    })
  const verb = flags.dryRun ? 'Would build' : `${paint.green('✓')} Built`
  print(
    ...warningLines(plan.warnings),
    `${verb} ${count(built.index.items.length, 'item')} into ${relative(flags.cwd, output) || '.'}`,
  )
}

/** Builds until it is interrupted. */
async function watchAndBuild(
  folder: string,
  output: string,
  build: () => Promise<void>,
): Promise<never> {
  const isSource = (path: string): boolean => !isInside(output, path) && !isInside(path, output)

  for (;;) {
    // A watcher per folder: Node's recursive one would take in all of node_modules on Linux.
    const folders = new Set([
      folder,
      ...new Draft(folder)
        .walk()
        .filter(isSource)
        .map((file) => dirname(file)),
    ])
    const watchers: FSWatcher[] = []
    const changed = new Promise<void>((resolve) => {
      for (const each of folders) {
        watchers.push(watch(each, (_event, name) => isSource(join(each, name ?? '?')) && resolve()))
      }
    })

    await build().catch((error: unknown) => {
      if (!(error instanceof VibeError) || error.code === 'cancelled') throw error
      printError(`${paint.red('✗')} ${error.message}`)
    })
    printError(paint.dim('Watching for changes. Ctrl-C stops.'))

    await changed
    watchers.forEach((watcher) => watcher.close())
    // An editor's save is several events.
    await sleep(60)
  }
}
