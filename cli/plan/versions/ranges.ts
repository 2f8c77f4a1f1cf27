import isAboveRange from 'semver/ranges/gtr.js'
import intersects from 'semver/ranges/intersects.js'
import minVersion from 'semver/ranges/min-version.js'
import validRange from 'semver/ranges/valid.js'

/** True if every version that `declared` allows is below those that `wanted` does. */
export function isTooOld(declared: string, wanted: string): boolean {
  const lowest = validRange(declared) && validRange(wanted) && minVersion(wanted)
  return !!lowest && isAboveRange(lowest, declared)
}

/** True if no version is in both. A tag or a path may be any version. */
export function areDisjoint(one: string, other: string): boolean {
  return !!validRange(one) && !!validRange(other) && !intersects(one, other)
}

export function lowestOf(range: string): string | undefined {
  return validRange(range) ? minVersion(range)?.version : undefined
}
