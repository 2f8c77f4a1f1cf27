import { resolve } from 'node:path'
import { planAdopt } from '../plan/verbs/adopt/index.ts'
import type { Adoption } from '../plan/verbs/adopt/report.ts'
import { toPlan } from '../plan/plan.ts'
import { adoptionLines, adoptionSummary } from '../terminal/adoption.ts'
import { runChange, type Flags, type Outcome } from './shared.ts'

export async function run(names: string[], flags: Flags & { history?: string }): Outcome {
  const history = flags.history === undefined ? undefined : resolve(flags.cwd, flags.history)
  let adoption: Adoption
  await runChange(flags, {
    async plan({ app, findings }) {
      adoption = await planAdopt(app, findings, names, { cwd: flags.cwd, history })
      // With no formatting, since that would run the app's tools for the sake of vibe.json.
      return { ...toPlan(app, findings, 'none', false), adoption }
    },
    preface: () => adoptionLines(adoption),
    headline: ({ items }) =>
      adoptionSummary(
        adoption,
        items.filter(({ action }) => action === 'adopt').length,
        !flags.dryRun,
      ),
  })
}
