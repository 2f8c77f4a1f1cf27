import { basename } from 'node:path'
import { detectFramework } from '../../project/framework.ts'
import { isInside, moduleKey } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { findImports } from '../../transform/imports.ts'
import { isSourceFile } from '../../transform/scripts.ts'
import { moduleOf } from '../tracking/specifiers.ts'

/** Every file in the project, and in the packages that its aliases reach. */
export function projectFiles({ draft, targets, workspaceRoot }: Project): string[] {
  const isShared = Object.values(targets).some(({ folder }) => !isInside(draft.root, folder))
  return draft.walk(isShared ? workspaceRoot : draft.root)
}

/** Those of them that can use an item. */
export function sourceFiles(project: Project): string[] {
  return projectFiles(project).filter(
    (path) => isSourceFile(path) || /\.(astro|html|css)$/.test(path),
  )
}

/** Gives a function that lists which of `candidates` a file imports, or uses through Nuxt's auto-imports. */
export function usageFinder(
  project: Project,
  candidates: string[],
  { autoImports = true } = {},
): (file: string) => string[] {
  const { draft } = project
  const byModule = new Map(candidates.map((path) => [moduleKey(path), path]))

  const byName = new Map<string, string>()
  const flat = (name: string): string => name.replaceAll('-', '').toLowerCase().replace(/^lazy/, '')
  if (autoImports && detectFramework(draft).name === 'nuxt') {
    for (const path of candidates) {
      if (path.endsWith('.vue')) byName.set(flat(basename(path, '.vue')), path)
      if (!isInside(project.targets.composables.folder, path)) continue
      for (const [, name = ''] of draft.read(path)?.matchAll(/^export function (\w+)/gm) ?? [])
        byName.set(flat(name), path)
    }
  }

  function autoImported(text: string): (string | undefined)[] {
    // A name that the file takes from a package is that package's, whatever else is so called.
    const clauses = text.match(/\bimport\s[^'"]*(?=\bfrom\s*['"](?:\w|@\w))/g) ?? []
    const taken = new Set(
      clauses.flatMap((clause) => clause.match(/\w+\b(?!\s+as\s)/g) ?? []).map(flat),
    )
    return [...text.matchAll(/<([\w-]+)|\b(\w+)\(/g)]
      .map(([, tag, call]) => flat(tag ?? call ?? ''))
      .map((name) => (taken.has(name) ? undefined : byName.get(name)))
  }

  return (file) => {
    const text = draft.read(file) ?? ''
    const specifiers = file.endsWith('.css')
      ? [...text.matchAll(/@import\s+["']([^"']+)/g)].map(([, target = '']) => target)
      : findImports(text, file).map(({ specifier }) => specifier.replace(/\?.*/, ''))
    const imported = specifiers.map((specifier) =>
      byModule.get(moduleOf(project, specifier, file) ?? ''),
    )
    const named = byName.size > 0 ? autoImported(text) : []
    return [...new Set([...imported, ...named])].filter(
      (path): path is string => !!path && path !== file,
    )
  }
}
