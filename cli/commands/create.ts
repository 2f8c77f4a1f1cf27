import { relative, resolve } from 'node:path'
import { forgetHistory } from '../plan/apply/history.ts'
import { clientFor } from '../plan/clients.ts'
import { planCreate, type CreateOptions } from '../plan/verbs/create.ts'
import { shellWord } from '../plan/apply/install-commands.ts'
import { toPlan } from '../plan/plan.ts'
import { realTarget } from '../plan/placing/safe-path.ts'
import { paint } from '../terminal/output.ts'
import { canAsk, runChange, type Flags, type Outcome } from './shared.ts'

export async function run(folder: string, flags: Flags & Partial<CreateOptions>): Outcome {
  const root = realTarget(resolve(flags.cwd, folder))
  const template = flags.template ?? (canAsk(flags) ? await pickTemplate() : 'vite')

  // Taking back a new app is deleting its folder, which is left to the user.
  const unrecorded = { ...flags, command: undefined }
  await runChange(unrecorded, {
    root,
    async plan(planning) {
      const client = clientFor(planning.app.draft, flags, planning.findings.warnings)
      const app = await planCreate(planning, client, { ...flags, template })
      return toPlan(
        app,
        { ...planning.findings, imports: [], notes: [] },
        flags.install === false ? 'none' : 'all',
        flags.format,
      )
    },
    headline({ packageManager, install }) {
      if (flags.dryRun) return `Would create ${folder}.`
      const path = relative(process.cwd(), root)
      // No `npx vibe` here: the new app does not have this package, and npm's `vibe` is another one.
      const steps = [
        path && `cd ${shellWord(path)}`,
        install === 'none' && `${packageManager} install`,
        `${packageManager} run dev`,
      ]
      return [
        `${paint.green('✓')} Created ${folder}. Start it with:`,
        '',
        ...steps.flatMap((step) => (step ? `  ${paint.cyan(step)}` : [])),
      ].join('\n')
    },
  })
  if (!flags.dryRun) forgetHistory(root)
}

async function pickTemplate(): Promise<string> {
  const { choose } = await import('../terminal/prompts.ts')
  return choose('Which kind of app?', [
    { title: 'Vite', value: 'vite', description: 'A single-page app' },
    { title: 'Nuxt', value: 'nuxt', description: 'Rendered on the server' },
    { title: 'Astro', value: 'astro', description: 'Static pages with Vue islands' },
  ])
}
