import { codeOf } from '../errors.ts'
import { clientFor } from '../plan/clients.ts'
import { planRemove } from '../plan/verbs/remove.ts'
import { requireProject } from '../project/project.ts'
import { runChange, type Flags, type Outcome } from './shared.ts'

export async function run(names: string[], flags: Flags & { force?: boolean }): Outcome {
  await runChange(flags, {
    async plan({ app, findings, isResumed }) {
      const project = await requireProject(app)
      await planRemove(project, findings, clientFor(app.draft, flags), names, flags.force).catch(
        (error) => {
          if (!isResumed || codeOf(error) !== 'not-installed') throw error
          findings.notes.push('Finished the command that was cut short.')
        },
      )
    },
  })
}
