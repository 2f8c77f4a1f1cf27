import { basename } from 'node:path'
import { moduleKey } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { stemOf } from '../../../transform/kinship.ts'
import { sourceFiles, usageFinder } from '../../usage/index.ts'

/** A file that an update took from its path. Paths are absolute. */
export interface Departure {
  from: string
  /** Absent if it was deleted. */
  to?: string
}

/** A warning for each such file that is still imported. `updated` are the files that upstream keeps right. */
export function staleImports(
  project: Project,
  departures: Departure[],
  updated: Set<string>,
): string[] {
  const { draft } = project
  const gone = departures.filter(({ from, to }) => !to || moduleKey(from) !== moduleKey(to))
  if (gone.length === 0) return []

  // An auto-imported name goes by the file's name, whatever its folder.
  const finders = [true, false].map((autoImports) =>
    usageFinder(
      project,
      gone
        .filter(({ from, to = '' }) => autoImports === (stemOf(from) !== stemOf(to)))
        .map(({ from }) => from),
      { autoImports },
    ),
  )
  const names = gone.map(({ from }) => stemOf(basename(moduleKey(from))).replace(/\W/g, '.'))
  const mention = new RegExp(
    [...new Set(names)].map((name) => [...name].join('[-_]?')).join('|'),
    'i',
  )
  const users = new Map<string, string[]>()
  for (const file of sourceFiles(project).filter((each) => mention.test(draft.read(each) ?? ''))) {
    for (const path of finders.flatMap((usedBy) => usedBy(file))) {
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
