import isAboveRange from 'semver/ranges/gtr.js'
import minVersion from 'semver/ranges/min-version.js'
import validRange from 'semver/ranges/valid.js'

/** True if every version that `declared` allows is below those that `wanted` does. */
export function isTooOld(declared: string, wanted: string): boolean {
  const lowest = validRange(declared) && validRange(wanted) && minVersion(wanted)
  return !!lowest && isAboveRange(lowest, declared)
}
