import { dirname } from 'node:path'
import type { App } from '../../project/app.ts'
import type { FileChange } from '../../project/draft.ts'
import { packageFolderOf } from '../../project/manifest.ts'
import { recordIdAt } from '../../project/records.ts'
import { findStyleTools, type StyleTool } from '../../project/style-tools/find.ts'

/** The planned files of one package, and the tools that they go through once they are written. */
export interface Formatting {
  tools: StyleTool[]
  paths: string[]
}

/** These hold secrets or belong to the package manager. */
const neverFormatted = /(^|\/)(\.env[^/]*|package\.json|pnpm-workspace\.yaml|\.yarnrc\.yml)$/

export function planFormatting({ draft, workspaceRoot }: App, files: FileChange[]): Formatting[] {
  const byPackage = new Map<string, string[]>()
  const packages = new Map<string, string>()
  for (const { path, action } of files) {
    if (action === 'delete' || recordIdAt(path) || neverFormatted.test(path)) continue
    const folder = dirname(draft.absolute(path))
    const owner = packages.get(folder) ?? packageFolderOf(draft, folder)
    packages.set(folder, owner)
    byPackage.set(owner, [...(byPackage.get(owner) ?? []), path])
  }
  return [...byPackage]
    .map(([folder, paths]) => ({
      tools: findStyleTools(draft, folder, workspaceRoot).filter(({ isInUse }) => isInUse),
      paths,
    }))
    .filter(({ tools }) => tools.length > 0)
}
