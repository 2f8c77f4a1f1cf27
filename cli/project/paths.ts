import { dirname, isAbsolute, relative, sep } from 'node:path'

/** A relative path with forward slashes, the form that is stored and shown. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}

/** A path as an import writes it: it starts with a dot. */
export function relativeImport(fromFolder: string, to: string): string {
  const path = relativePath(fromFolder, to)
  return path.startsWith('../') ? path : `./${path}`
}

export function isInside(folder: string, path: string): boolean {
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
