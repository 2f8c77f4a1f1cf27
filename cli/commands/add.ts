import { usageError } from '../errors.ts'
import { clientFor } from '../plan/clients.ts'
import { planAddByName } from '../plan/verbs/operations.ts'
import { requireAppRoot } from '../project/app.ts'
import { printError, warningLines } from '../terminal/output.ts'
import {
  canAsk,
  confirmSetUp,
  openAnywhere,
  runChange,
  type Flags,
  type Outcome,
} from './shared.ts'
import { askingForSource } from './source-prompt.ts'

interface AddFlags extends Flags {
  all?: boolean
  overwrite?: boolean
  allowDowngrade?: boolean
}

export async function run(given: string[], flags: AddFlags): Outcome {
  if (given.length === 0 && !flags.all && !canAsk(flags)) {
    throw usageError(
      'Name the items to add.',
      'For example `vibe add badge`, or use --all. `vibe list` shows every item.',
    )
  }
  const root = requireAppRoot(flags.cwd)
  const names = [...given, ...(flags.all || given.length === 0 ? await fromCatalogue(flags) : [])]

  await askingForSource(flags, (src) =>
    runChange(flags, {
      root,
      plan: (planning) =>
        planAddByName(
          planning,
          clientFor(planning.app.draft, flags, planning.findings.warnings),
          names,
          flags,
          src,
        ),
      review: confirmSetUp,
      headline: ({ items }) =>
        items.every(({ action }) => action === 'unchanged') ? 'Already installed.' : undefined,
    }),
  )
}

async function fromCatalogue(flags: AddFlags): Promise<string[]> {
  const notices: string[] = []
  const { client } = openAnywhere(flags, notices)
  const items = await client.index(client.own)
  printError(...warningLines(notices))
  if (flags.all) {
    return items
      .filter(({ type }) => type !== 'registry:theme' && type !== 'registry:block')
      .map(({ name }) => name)
  }
  const { pickMany } = await import('../terminal/prompts.ts')
  return pickMany(
    'Which items?',
    items.map(({ name, description }) => ({ title: name, value: name, description })),
  )
}
