import { clientFor } from '../plan/clients.ts'
import { examine } from '../plan/reports/doctor.ts'
import { readApp, requireAppRoot } from '../project/app.ts'
import { Draft } from '../project/draft.ts'
import { count, paint, print, printJson, withCode } from '../terminal/output.ts'
import type { Flags, Outcome } from './shared.ts'

export async function run(flags: Flags): Outcome {
  const draft = new Draft(requireAppRoot(flags.cwd))
  const checks = await examine(readApp(draft), () => clientFor(draft, flags))
  const total = checks.flatMap(({ faults }) => faults).length

  if (flags.json) printJson({ ok: total === 0, checks })
  else {
    print(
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
