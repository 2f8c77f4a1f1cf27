export interface Dependency {
  /** As the package manager is given it. */
  spec: string
  /** Absent for a bare URL or path. */
  name?: string
  range?: string
  /** It comes from a URL, git, a path or another package's name, so the user must agree to it. */
  needsConsent: boolean
}

const named = /^((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:@(.*))?$/
const versionRange = /^[\w^~<>=*][\w.^~<>=|*+ -]*$/
const catalogEntry = /^catalog:[\w.-]*$/
const location = /^(?!-)[\w@.~/][\w@.~/:#+=%^-]*$/
const archive = /\.(tgz|tar|gz)$/i

/** Reads an entry of an item's `dependencies`. A flag or a shell word gives nothing. */
export function parseDependency(spec: string): Dependency | undefined {
  const [, name, range] = spec.startsWith('git@') ? [] : (named.exec(spec) ?? [])
  const isRange =
    range === undefined || (versionRange.test(range) && !/ -\S|(?<!\|)\|(?!\|)/.test(range))
  if (name && catalogEntry.test(range ?? '')) return { spec, name, range, needsConsent: false }
  if (name && isRange && !archive.test(spec)) return { spec, name, range, needsConsent: false }

  const source = range ?? spec
  const isLocation = location.test(source) && (/[:/]|^\./.test(source) || archive.test(source))
  return isLocation ? { spec, name: range ? name : undefined, needsConsent: true } : undefined
}
