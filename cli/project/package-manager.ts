import { join } from 'node:path'
import { LOCKS } from 'package-manager-detector/constants'
import type { App } from './app.ts'
import { readManifest } from './manifest.ts'
import { ancestors, isInside } from './paths.ts'

export const packageManagers = ['npm', 'pnpm', 'yarn', 'bun'] as const
export type PackageManager = (typeof packageManagers)[number]

export const lockfiles: string[] = Object.keys(LOCKS)

function known(name: string | undefined): PackageManager | undefined {
  return packageManagers.find((manager) => manager === name?.split(/[@/]/)[0])
}

/** The manager that is running this command, as `pnpm dlx` does. */
export function invokingPackageManager(): PackageManager {
  return known(process.env.npm_config_user_agent) ?? 'npm'
}

/** The manager that the app or its workspace names, or whose lockfile it has. */
export function detectPackageManager({ draft, workspaceRoot }: App): PackageManager {
  for (const folder of ancestors(draft.root).filter((each) => isInside(workspaceRoot, each))) {
    const lockfile = lockfiles.find((name) => draft.exists(join(folder, name)))
    const manager =
      known(readManifest(draft, folder)?.packageManager) ?? known(lockfile && LOCKS[lockfile])
    if (manager) return manager
  }
  return invokingPackageManager()
}
