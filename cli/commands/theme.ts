import { usageError } from '../errors.ts'
import { clientFor } from '../plan/clients.ts'
import { projectFor } from '../plan/verbs/operations.ts'
import { planTheme, presetNames, type ThemeChoice } from '../plan/verbs/theme.ts'
import { paint } from '../terminal/output.ts'
import {
  canAsk,
  confirmSetUp,
  openAnywhere,
  runChange,
  type Flags,
  type Outcome,
} from './shared.ts'

export async function run(given: string | undefined, flags: Flags & ThemeChoice): Outcome {
  const { color, radius } = flags
  const name =
    given ?? (color === undefined && radius === undefined ? await pickPreset(flags) : undefined)

  await runChange(flags, {
    async plan(planning) {
      const client = clientFor(planning.app.draft, flags, planning.findings.warnings)
      await planTheme(await projectFor(planning, client), planning.findings, client, {
        name,
        color,
        radius,
      })
    },
    review: confirmSetUp,
    headline: ({ files }) => {
      if (files.length === 0) return 'That theme is already applied.'
      return flags.dryRun ? 'Would apply the theme.' : `${paint.green('✓')} Applied the theme.`
    },
  })
}

async function pickPreset(flags: Flags): Promise<string> {
  const names = await presetNames(openAnywhere(flags, []).client)
  if (!canAsk(flags))
    throw usageError(
      'Name a theme, or give --color or --radius.',
      `The themes are ${names.join(', ')}.`,
    )
  const { choose } = await import('../terminal/prompts.ts')
  return choose(
    'Which theme?',
    names.map((name) => ({ title: name, value: name })),
  )
}
