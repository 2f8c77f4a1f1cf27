import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { INSTALL_METADATA, LOCKS } from 'package-manager-detector/constants'
import * as v from 'valibot'
import type { App } from './app.ts'
import type { Draft } from './draft.ts'
import { readManifest } from './manifest.ts'
import { ancestors, isInside } from './paths.ts'

export const packageManagers = ['npm', 'pnpm', 'yarn', 'bun', 'deno'] as const
export type PackageManager = (typeof packageManagers)[number]

export const lockfiles: string[] = Object.keys(LOCKS)

/**
 * Files that apps on other managers have too: starters ship pnpm's settings to everyone, and
 * edge functions leave Deno's files.
 */
const weakSigns: Record<string, PackageManager> = {
  'pnpm-workspace.yaml': 'pnpm',
  'deno.lock': 'deno',
  'deno.json': 'deno',
  'deno.jsonc': 'deno',
}

const engine = v.object({ name: v.string() })
const devEnginesSchema = v.object({ packageManager: v.union([v.array(engine), engine]) })

function known(name: string | undefined): PackageManager | undefined {
  return packageManagers.find((manager) => manager === name?.split(/[@/]/)[0])
}

/** The manager that is running this command, as `pnpm dlx` does. */
export function invokingPackageManager(): PackageManager {
  return known(process.env.npm_config_user_agent) ?? 'npm'
}

/** The managers that a folder's package.json allows. */
function namedIn(draft: Draft, folder: string): PackageManager[] {
  const { packageManager, devEngines } = readManifest(draft, folder) ?? {}
  const engines = v.is(devEnginesSchema, devEngines) ? [devEngines.packageManager].flat() : []
  const names = known(packageManager) ? [packageManager] : engines.map(({ name }) => name)
  return names.flatMap((name) => known(name) ?? [])
}

function signsIn(folder: string, signs: Record<string, string>): PackageManager[] {
  return Object.entries(signs).flatMap(([path, manager]) =>
    existsSync(join(folder, path)) ? (known(manager) ?? []) : [],
  )
}

/** The manager that the app or its workspace names, or else whose files it has. */
export function detectPackageManager({ draft, workspaceRoot }: App): PackageManager {
  const folders = ancestors(draft.root).filter((each) => isInside(workspaceRoot, each))
  const locks = Object.fromEntries(Object.entries(LOCKS).filter(([name]) => !weakSigns[name]))

  for (const folder of folders) {
    const [named, locked] = [namedIn(draft, folder), signsIn(folder, locks)]
    const candidates = named.length > 0 ? named : locked
    // Of several, the one that made node_modules is the one in use.
    const inUse = [...signsIn(folder, INSTALL_METADATA), ...locked]
    const manager = inUse.find((each) => candidates.includes(each)) ?? candidates[0]
    if (manager) return manager
  }

  const denoWorkspace = ancestors(draft.root).filter((folder) =>
    ['deno.json', 'deno.jsonc'].some((name) =>
      draft.read(join(folder, name))?.includes('"workspace"'),
    ),
  )
  const [manager] = [INSTALL_METADATA, weakSigns].flatMap((signs) =>
    [...folders, ...denoWorkspace].flatMap((folder) => signsIn(folder, signs)),
  )
  return manager ?? invokingPackageManager()
}

const catalogFiles: Partial<Record<PackageManager, string>> = {
  pnpm: 'pnpm-workspace.yaml',
  yarn: '.yarnrc.yml',
  bun: 'package.json',
}

/** The file in which the workspace keeps ranges for `catalog:`, if it says anything of catalogs. */
export function catalogFile(app: App): string | undefined {
  const path = (name: string): string => join(app.workspaceRoot, name)
  const files = Object.values(catalogFiles).filter((name) =>
    /\bcatalog(s|Mode)?["']?\s*:/.test(app.draft.read(path(name)) ?? ''),
  )
  const own = files.length > 1 && catalogFiles[detectPackageManager(app)]
  const name = files.find((each) => each === own) ?? files[0]
  return name && path(name)
}
