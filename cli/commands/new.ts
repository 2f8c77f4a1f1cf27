import { toPlan } from '../plan/plan.ts'
import { realTarget } from '../plan/placing/safe-path.ts'
import { planNewItem } from '../plan/verbs/scaffold.ts'
import { paint, withCode } from '../terminal/output.ts'
import { runChange, type Flags, type Outcome } from './shared.ts'

export async function run(name: string, flags: Flags & { type?: string }): Outcome {
  let folder = ''
  await runChange(flags, {
    root: realTarget(flags.cwd),
    async plan({ app, findings }) {
      folder = planNewItem(app, name, flags.type ?? (/^use[-A-Z]/.test(name) ? 'composable' : 'ui'))
      return toPlan(app, findings, 'none')
    },
    headline: () =>
      flags.dryRun
        ? `Would create ${folder}.`
        : `${paint.green('✓')} ${withCode(`Created ${folder}. Next: \`vibe build\``)}`,
  })
}
