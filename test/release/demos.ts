import { repo } from '../support/shell.ts'
import { probeDemos } from './probes/items.ts'
import { readSnapshot, releases } from './snapshots.ts'

/** Run even while they are unchanged, so that this path never goes untried. */
const always = ['badge/Basic', 'dialog/Basic', 'select/Basic', 'layer/Basic', 'use-toggle/Basic']

/** The released demos that the suites for today's demos do not cover, by a path to write them at. */
export function releasedDemos() {
  const today = new Set(Object.values(probeDemos(repo)))
  return Object.fromEntries(
    releases().flatMap((version) =>
      Object.entries(readSnapshot(version, 'demos'))
        .filter(([name, source]) => always.includes(name) || !today.has(source))
        .map(([name, source]) => [`${version}/${name}.vue`, source]),
    ),
  )
}
