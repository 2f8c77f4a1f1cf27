import { cancelled } from '../errors.ts'
import { changeProject, type Planning } from '../plan/apply/index.ts'
import { clientFor } from '../plan/clients.ts'
import { shellWord } from '../plan/apply/install-commands.ts'
import { refuseUnconsented } from '../plan/needs/packages.ts'
import { serialisePlan, toPlan, type Plan } from '../plan/plan.ts'
import { findAppRoot, readApp, requireAppRoot } from '../project/app.ts'
import { Draft } from '../project/draft.ts'
import { requireProject, type Project } from '../project/project.ts'
import type { RegistryClient } from '../registry/client.ts'
import { withoutSecrets } from '../registry/redact.ts'
import { print, printJson, warningLines, withCode } from '../terminal/output.ts'
import { describePlan, fileLines, packageLines } from '../terminal/plan.ts'
import { progress, whileWaiting } from '../terminal/progress.ts'
import { isTerminal } from '../terminal/streams.ts'

/** The flags that several commands take. */
export interface Flags {
  cwd: string
  yes?: boolean
  dryRun?: boolean
  json?: boolean
  install?: boolean
  format?: boolean
  registry?: string
  allowUrlDeps?: boolean
  overwrite?: boolean
  force?: boolean
  /** The command as the history names it. */
  command?: string
}

/** An exit code, where it is not 0. */
export type Outcome = Promise<number | void>

/** Plans whose files the user has seen already, with the notes and warnings that came with them. */
const shown = new WeakMap<Plan, string[]>()

export function canAsk({ yes, json }: Flags): boolean {
  return !yes && !json && isTerminal('stdout') && isTerminal('stdin')
}

/** A command for the history, without the credentials that a URL in it may hold. */
export function commandName(words: string[]): string {
  return ['vibe', ...words.map((word) => shellWord(withoutSecrets(word)))].join(' ')
}

/** For commands that only read, and work outside an app too. */
export function openAnywhere(
  flags: Flags,
  notices: string[],
): { draft: Draft; client: RegistryClient } {
  const draft = new Draft(findAppRoot(flags.cwd) ?? flags.cwd)
  return { draft, client: clientFor(draft, flags, notices) }
}

/** For commands that only read an app in which Vibe is set up. */
export async function openProject(
  flags: Flags,
): Promise<{ project: Project; client: RegistryClient }> {
  const project = await requireProject(readApp(new Draft(requireAppRoot(flags.cwd))))
  return { project, client: clientFor(project.draft, flags) }
}

export interface Change {
  root?: string
  /** Fills in the planning. It may return the plan itself, where the usual one will not do. */
  plan: (planning: Planning) => Promise<Plan | void>
  /** Asks the user about the plan. It runs only in a terminal. */
  review?: (plan: Plan) => Promise<Plan>
  /** Lines that go before the plan's own. */
  preface?: () => string[]
  /** The closing line, where the items' outcomes do not say it. */
  headline?: (plan: Plan) => string | undefined
}

/** Plans a change and, unless this is a dry run, applies it. */
export function makeChange(flags: Flags, change: Change): Promise<Plan> {
  async function makePlan(planning: Planning): Promise<Plan> {
    const own = await whileWaiting('Working out the changes', change.plan(planning))
    const install = flags.install === false ? 'none' : 'missing'
    return own ?? toPlan(planning.app, planning.findings, install, flags.format)
  }
  async function review(plan: Plan): Promise<Plan> {
    await seekConsent(flags, plan)
    return canAsk(flags) && change.review ? change.review(plan) : plan
  }

  const root = change.root ?? requireAppRoot(flags.cwd)
  const { dryRun, command } = flags
  const overwrites = flags.overwrite || flags.force
  return changeProject(root, makePlan, { dryRun, command, overwrites, review, progress })
}

/** Makes a change, and prints it as the flags say. */
export async function runChange(flags: Flags, change: Change): Promise<Plan> {
  const plan = await makeChange(flags, change)
  if (flags.json) printJson(serialisePlan(plan, !flags.dryRun))
  else {
    const outcome = describePlan(unseenPart(plan), !flags.dryRun, change.headline?.(plan))
    print(...(change.preface?.() ?? []), ...outcome)
  }
  return plan
}

function unseenPart(plan: Plan): Plan {
  const seen = shown.get(plan)
  if (!seen) return plan
  const unseen = (lines: string[]): string[] => lines.filter((line) => !seen.includes(line))
  return { ...plan, files: [], notes: unseen(plan.notes), warnings: unseen(plan.warnings) }
}

async function seekConsent(flags: Flags, plan: Plan): Promise<void> {
  const specs = plan.packages.filter(({ needsConsent }) => needsConsent).map(({ spec }) => spec)
  if (specs.length === 0 || flags.allowUrlDeps) return
  if (!canAsk(flags)) return refuseUnconsented(plan)
  await confirmOrCancel(
    `Install ${specs.join(', ')}? It does not come from your package registry.`,
    false,
  )
}

export async function confirmOrCancel(question: string, initial = true): Promise<void> {
  const { confirm } = await import('../terminal/prompts.ts')
  if (!(await confirm(question, initial))) throw cancelled()
}

/** Shows a plan that edits the app's own files, and goes on only if the user agrees. */
export async function confirmSetUp(plan: Plan): Promise<Plan> {
  if (!plan.files.some(({ path }) => path === 'vibe.json')) return plan
  return confirmPlan(plan, `Setting up Vibe in ${plan.root}:`)
}

/** `warnings` are those that bear on the answer. The rest are printed at the end. */
export async function confirmPlan(
  plan: Plan,
  heading: string,
  warnings: string[] = [],
): Promise<Plan> {
  print(
    heading,
    '',
    ...warningLines(warnings).flatMap((line) => [line, '']),
    ...plan.notes.flatMap((note) => [withCode(note), '']),
    ...fileLines(plan, false),
    ...packageLines(plan, false),
    '',
  )
  await confirmOrCancel('Go ahead?')
  shown.set(plan, [...plan.notes, ...warnings])
  return plan
}
