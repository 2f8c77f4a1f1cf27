import { cancelled, messageOf, VibeError } from '../../errors.ts'
import { readApp, type App } from '../../project/app.ts'
import { Draft } from '../../project/draft.ts'
import { findWorkspaceRoot } from '../../project/workspace.ts'
import { requirePackage } from '../needs/packages.ts'
import { noFindings, type Findings, type Plan } from '../plan.ts'
import { Recording } from './history.ts'
import { lockProject } from './lock.ts'
import { Transaction } from './transaction.ts'

export interface Planning {
  app: App
  findings: Findings
  /** True when this run has just finished the writes of one that was killed. */
  isResumed: boolean
}

export interface RunOptions {
  dryRun?: boolean
  /** The command as the history is to name it. Without one, the change cannot be undone. */
  command?: string
  /** Whether the user has allowed their own text to be replaced. */
  overwrites?: boolean
  /** The last chance to ask the user. Nothing has been written yet. */
  review?: (plan: Plan) => Promise<Plan>
  /** Announces a long step, or with no text the end of one. */
  progress?: (step?: string) => void
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Plans and applies under the project's lock. This is the only way that a project is changed. */
export async function changeProject(
  root: string,
  makePlan: (planning: Planning) => Promise<Plan>,
  options: RunOptions,
): Promise<Plan> {
  const { review = async (plan) => plan, progress = () => {} } = options
  const begin = (isResumed: boolean): Planning => ({
    app: readApp(new Draft(root)),
    findings: noFindings(),
    isResumed,
  })
  if (options.dryRun) return makePlan(begin(false))

  const controller = new AbortController()
  const { signal } = controller
  const interrupt = (): void => controller.abort(cancelled())
  signals.forEach((name) => process.on(name, interrupt))

  let unlock: (() => void) | undefined
  try {
    unlock = await lockProject(root, signal, () => progress('Waiting for another vibe command'))
    const transaction = new Transaction(root)
    const journal = transaction.recover(() => findWorkspaceRoot(new Draft(root)))
    // The journal is kept only while it stands for packages that are still to be installed.
    if (!journal || !needsInstall(journal)) transaction.finish()

    const planning = begin(journal !== undefined)
    for (const { spec, dev, folder } of journal?.install === 'missing' ? journal.packages : []) {
      await requirePackage(planning.app, planning.findings, spec, { dev, folder })
    }
    const interrupted = new Promise<never>((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason)),
    )
    const plan = await Promise.race([makePlan(planning).then(review), interrupted])

    const { command, overwrites } = options
    const recording = command && !plan.undoes ? new Recording(plan, command) : undefined
    const overwritten =
      recording && overwrites
        ? (await import('./overwritten.ts')).overwrittenFiles(plan, planning.app.draft)
        : []

    // Added in place, since callers know the plan that they reviewed by its identity.
    plan.warnings.push(...(await apply(plan, transaction, recording, signal, progress)))
    recording?.end(overwritten)
    if (plan.undoes) plan.warnings.push(...(await import('./undone.ts')).finishUndo(plan.undoes))
    return plan
  } finally {
    progress()
    unlock?.()
    signals.forEach((name) => process.off(name, interrupt))
  }
}

function needsInstall({ install, packages }: Pick<Plan, 'install' | 'packages'>): boolean {
  return install === 'all' || (install === 'missing' && packages.length > 0)
}

/** Gives the warnings that only applying can bring. */
async function apply(
  plan: Plan,
  transaction: Transaction,
  recording: Recording | undefined,
  signal: AbortSignal,
  progress: (step: string) => void,
): Promise<string[]> {
  const installs = needsInstall(plan)
  const warnings: string[] = []
  if (plan.files.length === 0 && !installs) {
    transaction.finish()
    return warnings
  }

  function guard(path: string): void {
    recording?.watch(path)
    transaction.guard(path)
  }

  try {
    recording?.begin()
    transaction.write(plan)
    if (installs) {
      progress(`Installing packages with ${plan.packageManager}`)
      const { installPackages } = await import('./installer.ts')
      await installPackages(plan, guard, signal)
    }
    // Only now, because rules that read types, imports or Tailwind's theme need them on disk.
    if (plan.formatting.length > 0) {
      const { formatFiles } = await import('./format.ts')
      const formatted = await formatFiles(plan, { signal, progress })
      formatted.files.forEach(({ path }) => recording?.watch(path))
      transaction.amend(formatted.files)
      warnings.push(...formatted.warnings)
    }
    if (installs || plan.formatting.length > 0) recording?.amend(installs)
    // Two turns of the event loop let in a Ctrl-C that came while the writes were blocking it.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)))
    signal.throwIfAborted()
  } catch (error) {
    transaction.rollBack()
    recording?.discard()
    if (error instanceof VibeError) throw error
    throw new VibeError(
      'write-failed',
      `Could not write: ${messageOf(error)}.`,
      'Your project is as it was. Check permissions and free space, then run again.',
    )
  }
  transaction.finish()
  return warnings
}
