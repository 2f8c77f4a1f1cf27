import { dirname, resolve } from 'node:path'
import { resolveAlias } from '../../project/aliases.ts'
import { moduleKey } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { findImports, rewriteImports } from '../../transform/imports.ts'

/** The module of the project that an import in the file at `from` names. */
export function moduleOf(
  { mappings }: Project,
  specifier: string,
  from: string,
): string | undefined {
  const path = specifier.startsWith('.')
    ? resolve(dirname(from), specifier)
    : resolveAlias(mappings, specifier)?.folder
  return path && moduleKey(path)
}

/** How a text at `path` spells its import of each module. */
export function spellingsIn(project: Project, text: string, path: string): Map<string, string> {
  return new Map(
    findImports(text, path).flatMap(({ specifier }): [string, string][] => {
      const module = moduleOf(project, specifier, path)
      return module ? [[module, specifier]] : []
    }),
  )
}

/** A text with its imports spelled as `model` spells those of the same modules. */
export function spelledAs(project: Project, text: string, model: string, path: string): string {
  const spellings = spellingsIn(project, model, path)
  return rewriteImports(
    text,
    path,
    (specifier) => spellings.get(moduleOf(project, specifier, path) ?? '') ?? specifier,
  )
}
