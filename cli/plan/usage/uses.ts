import type { Project } from '../../project/project.ts'
import { findImports } from '../../transform/imports.ts'
import { sourceFiles, usageFinder } from './index.ts'

export interface Use {
  /** The candidate, as an absolute path. */
  path: string
  /** Completes "<file> …", as in "imports it". */
  how: string
}

export interface Usage {
  /** Every file that could use something, the candidates among them. */
  files: string[]
  usesIn: (file: string) => Use[]
  /** The npm packages that a file imports. */
  packagesIn: (file: string) => string[]
}

/** Finds what uses `candidates`, which are absolute paths. */
export async function readUsage(project: Project, candidates: string[]): Promise<Usage> {
  const usedBy = usageFinder(project, candidates)
  return {
    files: sourceFiles(project),
    usesIn: (file) => usedBy(file).map((path) => ({ path, how: 'imports it' })),
    packagesIn: (file) =>
      findImports(project.draft.read(file) ?? '', file).flatMap(
        ({ specifier }) => /^(@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0] ?? [],
      ),
  }
}
