import { dirname, isAbsolute, relative, sep } from 'node:path'

// Node's own `resolve` and `relative` walk a path letter by letter, and `add` calls them 1,000 times.
const resolvedPosixPath = /^(\/(?!\.\.?(\/|$))[^/]+)+$/

/** True only for a path that `resolve` would give back as it is. */
export function isResolved(path: string): boolean {
  return sep === '/' && resolvedPosixPath.test(path)
}

function isPlainlyBelow(folder: string, path: string): boolean {
  return folder !== '' && path.startsWith(`${folder}/`) && isResolved(path)
}

/** A relative path with forward slashes, the form that is stored and shown. */
export function relativePath(from: string, to: string): string {
  if (isPlainlyBelow(from, to)) return to.slice(from.length + 1)
  return relative(from, to).replaceAll(sep, '/')
}

/** A path as an import writes it: it starts with a dot. */
export function relativeImport(fromFolder: string, to: string): string {
  const path = relativePath(fromFolder, to)
  return path.startsWith('../') ? path : `./${path}`
}

export function isInside(folder: string, path: string): boolean {
  if (isPlainlyBelow(folder, path)) return true
  const rest = relative(folder, path)
  return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest)
}

/** A folder and every folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}

/** The path that an extensionless import would use: `badge/index.ts` gives `badge`. */
export function moduleName(path: string): string {
  return path.replace(/(\/index)?\.[cm]?[jt]sx?$/, '').replace(/\/index$/, '')
}

/** The same for every way of importing one file. */
export function moduleKey(path: string): string {
  return moduleName(path.replaceAll('\\', '/'))
}
