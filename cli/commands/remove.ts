import { clientFor } from '../plan/clients.ts'
import { planRemove } from '../plan/remove.ts'
import { requireProject } from '../project/project.ts'
import { runChange, type Flags, type Outcome } from './shared.ts'

export async function run(names: string[], flags: Flags & { force?: boolean }): Outcome {
  await runChange(flags, {
    plan: async ({ app, findings }) =>
      planRemove(
        await requireProject(app),
        findings,
        clientFor(app.draft, flags),
        names,
        flags.force,
      ),
  })
}
