import type { Plan } from '../plan/plan.ts'
import { findUndoRoot, planUndo } from '../plan/verbs/undo.ts'
import { paint, withCode } from '../terminal/output.ts'
import { confirmPlan, runChange, type Flags, type Outcome } from './shared.ts'

export async function run(flags: Flags): Outcome {
  await runChange(flags, {
    root: findUndoRoot(flags.cwd),
    plan: ({ app }) => planUndo(app, flags.force),
    review: async (plan) =>
      plan.files.length === 0
        ? plan
        : confirmPlan(plan, `Undoing ${commandOf(plan)}:`, plan.warnings),
    headline(plan) {
      if (plan.files.length > 0)
        return `${flags.dryRun ? 'Would undo' : `${paint.green('✓')} Undid`} ${commandOf(plan)}.`
      const next = flags.dryRun ? '' : withCode(' Another `vibe undo` goes further back.')
      return `Every file is already as it was before ${commandOf(plan)}.${next}`
    },
  })
}

function commandOf({ undoes }: Plan): string {
  const { command, time } = undoes!
  return `${withCode(`\`${command}\``)}, from ${ago(time)}`
}

function ago(time: string): string {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000)
  if (minutes < 1) return 'a moment ago'
  const words = new Intl.RelativeTimeFormat('en')
  if (minutes < 60) return words.format(-minutes, 'minute')
  const hours = Math.round(minutes / 60)
  return hours < 24 ? words.format(-hours, 'hour') : words.format(-Math.round(hours / 24), 'day')
}
