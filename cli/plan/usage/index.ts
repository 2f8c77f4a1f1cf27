import { isInside } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { isSourceFile } from '../../transform/scripts.ts'

/** Every file in the project, and in the packages that its aliases reach. */
export function projectFiles({ draft, targets, workspaceRoot }: Project): string[] {
  const isShared = Object.values(targets).some(({ folder }) => !isInside(draft.root, folder))
  return draft.walk(isShared ? workspaceRoot : draft.root)
}

/** Those of them that have a script. */
export function sourceFiles(project: Project): string[] {
  return projectFiles(project).filter((path) => isSourceFile(path) || /\.(astro|html)$/.test(path))
}
