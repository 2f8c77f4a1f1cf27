import { basename, dirname, resolve } from 'node:path'
import { resolveAlias } from '../project/aliases.ts'
import { detectFramework } from '../project/framework.ts'
import { isInside, moduleName } from '../project/paths.ts'
import type { Project } from '../project/project.ts'
import { findImports } from '../transform/imports.ts'
import { isSourceFile } from '../transform/scripts.ts'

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
  const { draft, mappings } = project
  const keyOf = (path: string): string => moduleName(path.replaceAll('\\', '/'))
  const byModule = new Map(candidates.map((path) => [keyOf(path), path]))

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

  return (file) => {
    const text = draft.read(file) ?? ''
    const specifiers = file.endsWith('.css')
      ? [...text.matchAll(/@import\s+["']([^"']+)/g)].map(([, target = '']) => target)
      : findImports(text, file).map(({ specifier }) => specifier.replace(/\?.*/, ''))
    const imported = specifiers.map((specifier) => {
      const path = specifier.startsWith('.')
        ? resolve(dirname(file), specifier)
        : resolveAlias(mappings, specifier)?.folder
      return path && byModule.get(keyOf(path))
    })
    const named =
      byName.size > 0
        ? [...text.matchAll(/<([\w-]+)|\b(\w+)\(/g)].map(([, tag, call]) =>
            byName.get(flat(tag ?? call ?? '')),
          )
        : []
    return [...new Set([...imported, ...named])].filter(
      (path): path is string => !!path && path !== file,
    )
  }
}
