import compare from 'semver/functions/compare.js'
import valid from 'semver/functions/valid.js'
import { VibeError, type Fault } from '../errors.ts'
import { cliRelease } from '../package-info.ts'
import type { Recorded } from './addresses.ts'

// A release is the package that a registry was built from, as in `vibe-vue@0.2.0`.

function partsOf(release = ''): { name: string; version: string | null } {
  const at = release.lastIndexOf('@')
  return { name: release.slice(0, at), version: valid(release.slice(at + 1)) }
}

/** Below 0 if `a` is the older. It is 0 too when they are not releases of one package. */
export function compareReleases(a: string | undefined, b: string | undefined): number {
  const [first, second] = [partsOf(a), partsOf(b)]
  return first.version && second.version && first.name === second.name
    ? compare(first.version, second.version)
    : 0
}

/** What to say of an item that a later Vibe than this one installed. */
export function olderVibeFault({ id, release }: Recorded): Fault {
  return {
    problem: `${id} came from ${release}, and this is the older ${cliRelease}.`,
    fix: `Install ${release} or later; after a pull, your package manager's install does that.`,
  }
}

/** An item that this Vibe lacks may be one that it does not have yet. */
export function refuseOlderVibe(record: Recorded): void {
  if (compareReleases(cliRelease, record.release) >= 0) return
  const { problem, fix } = olderVibeFault(record)
  throw new VibeError('downgrade', problem, fix)
}
