import { localDifferences, recordsToCompare, upstreamDifferences } from '../plan/reports/diff.ts'
import { paintDiff, unifiedDiff } from '../terminal/diff.ts'
import { paint, print, printJson } from '../terminal/output.ts'
import { whileWaiting } from '../terminal/progress.ts'
import { openProject, type Flags, type Outcome } from './shared.ts'

const titles = { local: 'your edits', upstream: "upstream's changes" }

export async function run(
  names: string[],
  flags: Flags & { local?: boolean; upstream?: boolean },
): Outcome {
  const { project, client } = await openProject(flags)
  const records = await recordsToCompare(project, client, names)
  const differences = [
    ...(flags.local || !flags.upstream
      ? await whileWaiting('Comparing', localDifferences(project, records))
      : []),
    ...(flags.upstream || !flags.local
      ? await whileWaiting('Comparing', upstreamDifferences(project, client, records))
      : []),
  ]
    .sort((a, b) => a.item.localeCompare(b.item))
    .map(({ item, side, path, from, moves, before, after }) => ({
      item,
      side,
      path,
      from,
      moves,
      lines: [
        ...(from ? [`rename from ${from}`, `rename to ${path}`] : []),
        ...(moves ?? []).map(({ name = 'a part', to }) => `move ${name} to ${to}`),
        ...(before === after ? [] : unifiedDiff(path, before, after)),
      ],
    }))

  if (flags.json)
    return printJson({
      files: differences.map(({ lines, ...file }) => ({ ...file, diff: `${lines.join('\n')}\n` })),
    })
  if (differences.length === 0) return print('No differences.')

  differences.forEach(({ item, side, lines }, at) => {
    const previous = differences[at - 1]
    if (previous?.item !== item || previous.side !== side)
      print(...(previous ? [''] : []), paint.bold(`${item}: ${titles[side]}`))
    print(...paintDiff(lines))
  })
}
