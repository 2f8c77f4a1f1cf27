import { dirname, join, resolve } from 'node:path'
import type { App } from './app.ts'
import { readManifest } from './manifest.ts'
import { isInside, moduleName, relativePath } from './paths.ts'
import { configPath, pathsBase, type Tsconfig } from './tsconfig.ts'
import { packageFolder } from './workspace.ts'

/** A rule that sends imports starting with `prefix` into `folder`. */
export interface Mapping {
  /** Ends in a slash, such as `@/`. */
  prefix: string
  folder: string
  origin: 'tsconfig' | 'package' | 'bundler' | 'framework'
  /**
   * Set for `imports` and `exports`, which never guess an extension: what follows the `*`
   * in the import, and in the path.
   */
  exact?: { importEnd: string; pathEnd: string }
  /** Set in a Nuxt layer. The site's tools give its aliases another meaning, so imports avoid them. */
  isPrivate?: boolean
}

/** Where an alias leads. */
export interface AliasTarget {
  folder: string
  mapping: Mapping
}

function wildcard(pattern: string): [before: string, after: string] | undefined {
  const [before, after] = pattern.split('*')
  return before?.endsWith('/') && after !== undefined ? [before, after] : undefined
}

/** Where a pattern has several targets, the one that holds `near` is taken, else the first. */
export function tsconfigMappings(config: Tsconfig, near?: string): Mapping[] {
  return Object.entries(config.paths?.patterns ?? {}).flatMap(([pattern, targets]) => {
    const prefix = wildcard(pattern)?.[0]
    const folders = (Array.isArray(targets) ? targets : [])
      .filter((target) => /(^|\/)\*$/.test(target))
      .map((target) => configPath(pathsBase(config), dirname(config.file), target.slice(0, -1)))
    const folder = folders.find((each) => near && isInside(each, near)) ?? folders[0]
    return prefix && folder ? [{ prefix, folder, origin: 'tsconfig' }] : []
  })
}

/** The first path among an entry's conditions and fallbacks. */
function firstTarget(entry: unknown): string | undefined {
  if (typeof entry === 'string') return entry
  const choices = entry && typeof entry === 'object' ? Object.entries(entry) : []
  return choices.flatMap(([key, value]) => (key === 'types' ? [] : (firstTarget(value) ?? [])))[0]
}

/** The mappings of a package's `imports`, or of its `exports` when `name` is given. */
export function subpathMappings(entries: unknown, folder: string, name?: string): Mapping[] {
  return Object.entries(entries ?? {}).flatMap(([pattern, entry]) => {
    const from = wildcard(name ? pattern.replace(/^\./, name) : pattern)
    const to = wildcard(firstTarget(entry) ?? '')
    if (!from || !to) return []
    const exact = { importEnd: from[1], pathEnd: to[1] }
    return [{ prefix: from[0], folder: resolve(folder, to[0]), origin: 'package', exact }]
  })
}

/** The mappings for an alias that names a package of the workspace, such as `@acme/ui/lib`. */
export function workspaceMappings({ draft }: App, alias: string): Mapping[] {
  const name = /^(@[^/]+\/)?[^/@#~]+/.exec(alias)?.[0]
  if (!name) return []

  const folder = packageFolder(draft, draft.root, name)
  if (!folder || folder.includes('node_modules')) return []

  const exports = readManifest(draft, folder)?.exports
  return exports
    ? subpathMappings(exports, folder, name)
    : [{ prefix: `${name}/`, folder, origin: 'package' }]
}

/** As in TypeScript and Node, the longest prefix wins. */
export function resolveAlias(mappings: Mapping[], alias: string): AliasTarget | undefined {
  const [mapping] = mappings
    .filter(({ prefix }) => `${alias}/`.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length)
  return mapping && { mapping, folder: join(mapping.folder, alias.slice(mapping.prefix.length)) }
}

/** The bundler's mapping for the same prefix, if it leads somewhere else. */
export function rivalOf(mappings: Mapping[], { prefix, folder }: Mapping): Mapping | undefined {
  return mappings.find(
    (each) => each.origin === 'bundler' && each.prefix === prefix && each.folder !== folder,
  )
}

/** The alias by which the app already reaches a folder. `@/` is preferred, then the nearest. */
export function aliasFor(mappings: Mapping[], folder: string): string | undefined {
  const rank = ({ prefix, folder }: Mapping): number => (prefix === '@/' ? 1e6 : folder.length)
  return mappings
    .filter((mapping) => isInside(mapping.folder, folder) && !rivalOf(mappings, mapping))
    .sort((a, b) => rank(b) - rank(a))
    .map((mapping) => (mapping.prefix + relativePath(mapping.folder, folder)).replace(/\/$/, ''))
    .find((alias) => resolveAlias(mappings, alias)?.folder === folder)
}

/** How to import a file through a mapping, if that can be done. */
export function importThrough(mapping: Mapping, file: string): string | undefined {
  if (mapping.isPrivate || !isInside(mapping.folder, file)) return undefined
  const path = relativePath(mapping.folder, file)
  if (!mapping.exact) return mapping.prefix + moduleName(path)

  const { importEnd, pathEnd } = mapping.exact
  // TypeScript and Vite both read `.js` as the `.ts` beside it, with no setting needed.
  const named = [path, path.replace(/\.ts$/, '.js')]
  const match = (pathEnd ? named : named.reverse()).find((name) => name.endsWith(pathEnd))
  return match && mapping.prefix + match.slice(0, match.length - pathEnd.length) + importEnd
}
