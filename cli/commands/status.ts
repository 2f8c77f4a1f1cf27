import { unrecordedItems } from '../plan/tracking/installed.ts'
import { readStatus, type ItemStatus } from '../plan/reports/status.ts'
import { followMoves } from '../plan/tracking/index.ts'
import { paint, print, printJson, warningLines, withCode } from '../terminal/output.ts'
import { whileWaiting } from '../terminal/progress.ts'
import { renameLines } from '../terminal/renames.ts'
import { openProject, type Flags, type Outcome } from './shared.ts'

const labels: Record<ItemStatus['status'], string> = {
  unchanged: paint.dim('unchanged'),
  edited: paint.cyan('edited'),
  outdated: paint.yellow('outdated'),
  both: paint.yellow('edited and outdated'),
  conflict: paint.red('in conflict'),
  ahead: paint.yellow('newer than upstream'),
  unknown: paint.red('unknown'),
}

export async function run(flags: Flags & { check?: boolean }): Outcome {
  const { project, client } = await openProject(flags)
  const items = await whileWaiting('Checking the registries', readStatus(project, client))
  const warnings = await unrecordedItems(project, client)
  const needsCare = items.filter(
    ({ status, problem }) => problem || (status !== 'unchanged' && status !== 'edited'),
  )

  if (flags.json) printJson({ items, warnings })
  else {
    const width = Math.max(...items.map(({ name }) => name.length))
    const { followed } = await followMoves(project, [])
    const isBehind = items.some(({ status }) => status === 'outdated' || status === 'both')
    print(
      ...items.flatMap(({ name, status, files, problem }) => [
        `${name.padEnd(width)}  ${labels[status]}`,
        ...files
          .filter((file) => file.status !== 'unchanged')
          .map((file) => paint.dim(`  ${file.deleted ? 'deleted' : file.status}: ${file.path}`)),
        ...(problem?.split('\n').map((line) => `  ${withCode(line)}`) ?? []),
      ]),
      ...(items.length === 0 ? ['No items are installed.'] : []),
      ...renameLines(followed),
      ...warningLines(warnings),
      ...(isBehind
        ? ['', withCode('`vibe diff` shows what changed, and `vibe update` merges it.')]
        : []),
    )
  }
  return flags.check && needsCare.length > 0 ? 1 : 0
}
