import { resolve } from 'node:path'
import { clientFor } from '../plan/clients.ts'
import { planInit, type InitOptions } from '../plan/verbs/init/index.ts'
import { paint, withCode } from '../terminal/output.ts'
import { askingForSource } from './source-prompt.ts'
import { confirmSetUp, runChange, type Flags, type Outcome } from './shared.ts'

type InitFlags = Flags & InitOptions & { theme?: string }

export function run(flags: InitFlags): Outcome {
  return askingForSource(flags, (src) => setUp({ ...flags, src }))
}

async function setUp(flags: InitFlags): Outcome {
  await runChange(flags, {
    async plan({ app, findings }) {
      const client = clientFor(app.draft, flags, findings.warnings)
      const project = await planInit(app, findings, client, {
        ...flags,
        css: flags.css && resolve(flags.cwd, flags.css),
      })
      if (flags.theme)
        await (
          await import('../plan/verbs/theme.ts')
        ).planTheme(project, findings, client, { name: flags.theme })
    },
    review: confirmSetUp,
    headline: ({ files, items }) => {
      if (files.length === 0) return 'Vibe is already set up here. No file was changed.'
      if (items.some(({ action }) => action === 'update') && !flags.dryRun)
        return `${paint.green('✓')} ${withCode('Your items are isolated, with your edits. Next: `vibe status`')}`
      return flags.dryRun
        ? 'Would set up Vibe.'
        : `${paint.green('✓')} ${withCode('Vibe is set up. Next: `vibe add badge`')}`
    },
  })
}
