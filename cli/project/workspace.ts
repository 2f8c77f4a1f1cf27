import { realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Draft } from './draft.ts'
import { installedFolder, packageFolderOf, readManifest } from './manifest.ts'
import { ancestors } from './paths.ts'
import { toolNames, tools } from './tools.ts'

// A webpack config says little: it is as often kept in a `build` or `config` folder.
const appConfigs = toolNames.flatMap((tool) => (tool === 'webpack' ? [] : tools[tool].configs))

/** Whether a folder holds an app's config, with or without a `package.json` of its own. */
export function isAppFolder(draft: Draft, folder: string): boolean {
  return ['vibe.json', ...appConfigs].some((name) => draft.exists(join(folder, name)))
}

/** The folder of the `package.json` that lists the app's packages. Several apps may share one. */
export function manifestFolder(draft: Draft): string {
  const isOwn = draft.exists('package.json') || !isAppFolder(draft, draft.root)
  return isOwn ? draft.root : packageFolderOf(draft, draft.root)
}

/** The root of the workspace that the project is in, or else its package. */
export function findWorkspaceRoot(draft: Draft): string {
  const root = ancestors(draft.root).find((folder) => {
    if (draft.exists(join(folder, 'pnpm-workspace.yaml'))) return true
    // Looked at as text first, so that a broken package.json somewhere above does no harm.
    const mentionsWorkspaces = draft.read(join(folder, 'package.json'))?.includes('"workspaces"')
    return mentionsWorkspaces && readManifest(draft, folder)?.workspaces
  })
  return root ?? manifestFolder(draft)
}

/** The folder of every package below a workspace's root. */
export function packagesBelow(draft: Draft, root: string): string[] {
  return draft
    .walk(root)
    .filter((path) => /[\\/]package\.json$/.test(path))
    .map((path) => dirname(path))
}

const foldersByDraft = new WeakMap<Draft, string[]>()

/** Where a package really is: installed, or in the workspace before anything is. */
export function packageFolder(draft: Draft, from: string, name: string): string | undefined {
  const installed = installedFolder(draft, from, name)
  if (installed) return realpathSync(installed)

  const root = findWorkspaceRoot(draft)
  if (!foldersByDraft.has(draft)) foldersByDraft.set(draft, [root, ...draft.folders(root, 4)])
  return foldersByDraft
    .get(draft)
    ?.find(
      (folder) =>
        draft.exists(join(folder, 'package.json')) &&
        draft.read(join(folder, 'package.json'))?.includes(`"${name}"`) &&
        readManifest(draft, folder)?.name === name,
    )
}
