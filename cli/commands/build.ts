import { statSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { usageError, VibeError } from '../errors.ts'
import { changeProject } from '../plan/apply/index.ts'
import { serialisePlan, toPlan } from '../plan/plan.ts'
import { realTarget } from '../plan/placing/safe-path.ts'
import { planOutput, someOf, type OutputChanges } from '../plan/verbs/build.ts'
import { buildRegistry } from '../registry/build/index.ts'
import { SourceWatcher } from '../registry/build/watch.ts'
import { isUrl } from '../registry/redact.ts'
import {
  count,
  paint,
  print,
  printError,
  printJson,
  warningLines,
  withCode,
} from '../terminal/output.ts'
import { whileWaiting } from '../terminal/progress.ts'
import type { Flags, Outcome } from './shared.ts'

interface BuildFlags extends Flags {
  output?: string
  baseUrl?: string
  watch?: boolean
  overwrite?: boolean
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

  if (flags.watch) return watchAndBuild(index, output, flags)
  await buildInto(index, output, flags)
}

async function buildInto(
  index: string,
  output: string,
  flags: BuildFlags,
  watcher?: SourceWatcher,
): Promise<void> {
  const { cwd, baseUrl, overwrite, dryRun } = flags
  const sources = new Set<string>()
  const onSource = (file: string): void => {
    sources.add(file)
    watcher?.add(file)
  }
  const built = await whileWaiting(
    'Building the registry',
    buildRegistry(index, { baseUrl, cwd, onSource }),
  )

  const label = relative(cwd, output) || '.'
  let changes: OutputChanges = { removed: [], replaced: [] }
  const plan = await changeProject(
    output,
    async ({ app, findings }) => {
      changes = planOutput(app.draft, built, { sources, label, overwrite })
      const { warnings } = built
      // No formatter runs, so that the same source gives the same bytes anywhere.
      return toPlan({ ...app, workspaceRoot: output }, { ...findings, warnings }, 'none', false)
    },
    { dryRun },
  )

  const { items } = built.index
  if (flags.json)
    return printJson({
      ...serialisePlan(plan, !dryRun),
      items: items.map(({ name, type }) => ({ name, type })),
      ...changes,
    })
  const { removed, replaced } = changes
  const [remove, replace, build] = dryRun
    ? ['Would remove', 'Would replace', 'Would build']
    : ['Removed', 'Replaced', `${paint.green('✓')} Built`]
  print(
    ...warningLines(plan.warnings),
    ...removed.map((name) => `${remove} ${name}.json, since the registry no longer has ${name}.`),
    ...(replaced.length > 0
      ? [`${replace} ${someOf(replaced)}, which Vibe had not built for this registry.`]
      : []),
    `${build} ${count(items.length, 'item')} into ${label}`,
  )
}

/** Builds until it is interrupted. */
async function watchAndBuild(index: string, output: string, flags: BuildFlags): Promise<never> {
  for (;;) {
    const watcher = new SourceWatcher(realTarget(dirname(index)), output)
    await buildInto(index, output, flags, watcher).catch((error: unknown) => {
      if (!(error instanceof VibeError) || error.code === 'cancelled') throw error
      printError(`${paint.red('✗')} ${error.message}`, `  ${withCode(error.hint)}`)
    })
    printError(paint.dim('Watching for changes. Ctrl-C stops.'))

    await watcher.changed
    // An editor's save is several events.
    await sleep(60)
  }
}
