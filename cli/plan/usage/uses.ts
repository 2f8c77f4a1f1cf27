import type { Project } from '../../project/project.ts'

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
  /** The npm packages that a file imports, unless it is in a package with its own copy of one. */
  packagesIn: (file: string) => string[]
}

/** Finds what uses `candidates`, which are absolute paths. The parsers load only now. */
export async function readUsage(project: Project, candidates: string[]): Promise<Usage> {
  return (await import('./finder.ts')).usageFinder(project, candidates)
}
