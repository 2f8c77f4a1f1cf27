import { clientFor } from '../plan/clients.ts'
import { serialisePlan, type Plan } from '../plan/plan.ts'
import { examine } from '../plan/reports/doctor.ts'
import { planInit } from '../plan/verbs/init/index.ts'
import { readApp, requireAppRoot } from '../project/app.ts'
import { readConfig } from '../project/config.ts'
import { Draft } from '../project/draft.ts'
import { count, paint, print, printJson, withCode } from '../terminal/output.ts'
import { describePlan } from '../terminal/plan.ts'
import { makeChange, type Flags, type Outcome } from './shared.ts'

/** Runs `init` again. Setting an app up has choices in it, and is left to `init` itself. */
async function fix(flags: Flags): Promise<Plan | undefined> {
  const config = readConfig(new Draft(requireAppRoot(flags.cwd)))
  if (!config || config.initialised === false) return undefined
  return makeChange(flags, {
    async plan({ app, findings }) {
      await planInit(app, findings, clientFor(app.draft, flags))
    },
  })
}

export async function run(flags: Flags & { fix?: boolean }): Outcome {
  const fixed = flags.fix ? await fix(flags) : undefined
  const draft = new Draft(requireAppRoot(flags.cwd))
  const checks = await examine(readApp(draft), () => clientFor(draft, flags))
  const total = checks.flatMap(({ faults }) => faults).length

  const isApplied = !flags.dryRun
  if (flags.json)
    printJson({ ok: total === 0, checks, fixed: fixed && serialisePlan(fixed, isApplied) })
  else {
    // Its warnings are among the faults below.
    const changes = fixed ? describePlan({ ...fixed, warnings: [] }, isApplied) : []
    print(
      ...(changes.length > 0 ? [...changes, ''] : []),
      ...checks.flatMap(({ name, faults }) => [
        `${faults.length > 0 ? paint.red('✗') : paint.green('✓')} ${name}`,
        ...faults.flatMap(({ problem, fix }) => [
          `    ${withCode(problem)}`,
          ...(fix ? [`    → ${withCode(fix)}`] : []),
        ]),
      ]),
      '',
      total > 0 ? `${count(total, 'fault')} to mend.` : 'All is well.',
    )
  }
  return total > 0 ? 1 : 0
}
