import { Draft } from '../../project/draft.ts'
import { installedPackage } from '../../project/manifest.ts'
import type { Plan, PlannedPackage } from '../plan.ts'
import { areDisjoint } from '../versions/ranges.ts'

/**
 * A registry often omits a package because another of its packages brings it. The item was written
 * for that copy, so this gives the packages that came at some other version, with the range to take.
 */
export function mismatchedCopies({ root, packages }: Plan): PlannedPackage[] {
  const draft = new Draft(root)
  const installed = packages.flatMap((planned) => {
    const found =
      planned.name && installedPackage(draft, draft.absolute(planned.folder), planned.name)
    return found ? { planned, manifest: found.manifest } : []
  })
  return installed.flatMap(({ planned, manifest: { name = '', version = '' } }) => {
    if (!planned.unlisted || planned.spec !== name) return []
    const ranges = installed.flatMap(({ manifest }) => manifest.dependencies?.[name] ?? [])
    const isShared = ranges.some((range) => !areDisjoint(version, range))
    return ranges[0] && !isShared ? { ...planned, spec: `${name}@${ranges[0]}` } : []
  })
}
