import { viewItem } from '../plan/reports/catalogue.ts'
import { describeItem } from '../terminal/item.ts'
import { paint, print, printError, printJson, warningLines } from '../terminal/output.ts'
import { openAnywhere, type Flags, type Outcome } from './shared.ts'

export async function run(name: string, flags: Flags & { source?: boolean }): Outcome {
  const notices: string[] = []
  const { draft, client } = openAnywhere(flags, notices)
  const item = await viewItem(draft, client, name)
  printError(...warningLines(notices))

  if (flags.json) return printJson(item)
  print(...describeItem(item))
  for (const { path, content = '' } of (flags.source && item.files) || [])
    print('', paint.bold(path), content.trimEnd())
}
