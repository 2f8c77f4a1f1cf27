import { basename } from 'node:path'
import { moduleKey } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { stemOf } from '../../../transform/kinship.ts'

/** A file that an update took from its path. Paths are absolute. */
export interface Departure {
  from: string
  /** Absent if it was deleted. */
  to?: string
}

/** A warning for each such file that is still imported. `updated` are the files that upstream keeps right. */
export async function staleImports(
  project: Project,
  departures: Departure[],
  updated: Set<string>,
): Promise<string[]> {
  const { draft } = project
  const gone = departures.filter(({ from, to }) => !to || moduleKey(from) !== moduleKey(to))
  if (gone.length === 0) return []

  const { usageFinder } = await import('../../usage/finder.ts')
  const usage = usageFinder(
    project,
    gone.map(({ from }) => from),
  )
  // An auto-imported name goes by the file's name, whatever its folder.
  const renamed = new Set(
    gone.filter(({ from, to = '' }) => stemOf(from) !== stemOf(to)).map(({ from }) => from),
  )
  const names = gone.map(({ from }) => stemOf(basename(moduleKey(from))).replace(/\W/g, '.'))
  const mention = new RegExp(
    [...new Set(names)].map((name) => [...name].join('[-_]?')).join('|'),
    'i',
  )
  const users = new Map<string, string[]>()
  for (const file of usage.files.filter((each) => mention.test(draft.read(each) ?? ''))) {
    for (const { path, kind } of usage.usesIn(file)) {
      if (kind === 'doubt' || (kind !== 'import' && !renamed.has(path))) continue
      if (!draft.exists(path) || !updated.has(file))
        users.set(path, [...(users.get(path) ?? []), draft.relative(file)])
    }
  }

  return gone.flatMap(({ from, to }) => {
    const files = users.get(from)?.join(', ')
    const fate = to ? `is now ${draft.relative(to)}` : 'is gone from upstream'
    return files ? [`${draft.relative(from)} ${fate}. Change the import of it in ${files}.`] : []
  })
}
