import { join } from 'node:path'
import type { Draft } from './draft.ts'
import { packageFolder } from './workspace.ts'

/** The package that a bare import names, and the path within it. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } | undefined {
  const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0]
  return name ? { name, subpath: `.${specifier.slice(name.length)}` } : undefined
}

function targetsOf(entry: unknown, conditions: string[]): string[] {
  if (typeof entry === 'string') return [entry]
  return Object.entries(entry ?? {}).flatMap(([key, value]) =>
    Array.isArray(entry) || key === 'default' || conditions.includes(key)
      ? targetsOf(value, conditions)
      : [],
  )
}

/** The paths that `exports` or `imports` give for a subpath, in order. */
export function mappedPaths(entries: unknown, subpath: string, conditions: string[]): string[] {
  const hasSubpaths = Object.keys(entries ?? {}).some((key) => /^[.#]/.test(key))
  const table = (hasSubpaths ? entries : { '.': entries }) as Record<string, unknown>
  if (Object.hasOwn(table, subpath)) return targetsOf(table[subpath], conditions)

  const patterns = Object.keys(table).sort(
    (a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length,
  )
  for (const pattern of patterns) {
    const [before = '', after] = pattern.split('*')
    if (after === undefined || !subpath.startsWith(before) || !subpath.endsWith(after)) continue
    const middle = subpath.slice(before.length, subpath.length - after.length)
    return targetsOf(table[pattern], conditions).map((target) => target.replaceAll('*', middle))
  }
  return []
}

/**
 * The paths that a bare import may mean, without guessed extensions. `fields` are those of the
 * manifest that name the package's main file when it has no `exports`.
 */
export function packagePaths(
  draft: Draft,
  from: string,
  specifier: string,
  { conditions, fields }: { conditions: string[]; fields: string[] },
): string[] {
  const parts = splitSpecifier(specifier)
  const folder = parts && packageFolder(draft, from, parts.name)
  if (!folder) return []

  const manifest = (draft.readJson(join(folder, 'package.json')) ?? {}) as Record<string, unknown>
  const mains = parts.subpath === '.' ? fields.map((field) => manifest[field]) : []
  const paths = manifest.exports
    ? mappedPaths(manifest.exports, parts.subpath, conditions)
    : [...mains.filter((main) => typeof main === 'string'), parts.subpath]
  return paths.map((path) => join(folder, path))
}
