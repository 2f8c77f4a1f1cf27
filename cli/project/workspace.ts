import { dirname, join } from 'node:path'
import type { Draft } from './draft.ts'
import { readManifest } from './manifest.ts'
import { ancestors } from './paths.ts'

/** The root of the workspace that the project is in, or else the project itself. */
export function findWorkspaceRoot(draft: Draft): string {
  const root = ancestors(draft.root).find((folder) => {
    if (draft.exists(join(folder, 'pnpm-workspace.yaml'))) return true
    // Looked at as text first, so that a broken package.json somewhere above does no harm.
    const mentionsWorkspaces = draft.read(join(folder, 'package.json'))?.includes('"workspaces"')
    return mentionsWorkspaces && readManifest(draft, folder)?.workspaces
  })
  return root ?? draft.root
}

/** The folder of every package below a workspace's root. */
export function packagesBelow(draft: Draft, root: string): string[] {
  return draft
    .walk(root)
    .filter((path) => /[\\/]package\.json$/.test(path))
    .map((path) => dirname(path))
}
