import { existsSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { VibeError } from '../errors.ts'
import { Draft } from './draft.ts'
import { appLaunches, folderOf } from './framework.ts'
import { readLaunches } from './launches.ts'
import { ancestors, isInside } from './paths.ts'
import { toolNames, tools } from './tools.ts'
import { isAppFolder } from './workspace.ts'

/**
 * The app that `cwd` is in: the nearest folder with a `package.json`, or a folder below that with
 * a config of its own, when the package holds more than that one app.
 */
export function findAppRoot(cwd: string): string | undefined {
  if (!existsSync(cwd)) {
    throw new VibeError('no-folder', `There is no folder ${resolve(cwd)}.`, 'Check --cwd.')
  }
  const folders = ancestors(realpathSync(cwd))
  const depth = folders.findIndex((folder) => existsSync(join(folder, 'package.json')))
  const packageFolder = folders[depth]
  if (!packageFolder || depth === 0) return packageFolder

  const draft = new Draft(packageFolder)
  const between = folders.slice(0, depth)
  const setUp = between.find((folder) => draft.exists(join(folder, 'vibe.json')))
  // `.config/nuxt.config.ts` belongs to the folder above.
  const inner = between.find(
    (folder) => !/[\\/]\.config$/.test(folder) && isAppFolder(draft, folder),
  )
  return setUp ?? (inner && !belongsToPackage(draft, inner) ? inner : packageFolder)
}

/** Whether the config in `folder` is only a part of the app that the whole package is. */
function belongsToPackage(draft: Draft, folder: string): boolean {
  const isItselfAnApp = toolNames.some((tool) => draft.find(tools[tool].configs))
  const settings = draft.readJson('vibe.json') as { tailwind?: { css?: unknown } } | undefined
  if (settings)
    return isItselfAnApp || isInside(folder, draft.absolute(String(settings.tailwind?.css)))
  if (isItselfAnApp) return false

  const [only] = appLaunches(readLaunches(draft, draft.root).filter(({ configFile }) => configFile))
  return only !== undefined && folderOf(only) === folder && appsBelow(draft).length <= 1
}

/** The folders of the apps that share the project's `package.json`. */
export function appsBelow(draft: Draft): string[] {
  return draft
    .folders('.', 3)
    .filter((folder) => isAppFolder(draft, folder) && !draft.exists(join(folder, 'package.json')))
}

export function requireAppRoot(cwd: string): string {
  const root = findAppRoot(cwd)
  if (root) return root
  throw new VibeError(
    'no-app',
    `There is no package.json in ${resolve(cwd)} or above it.`,
    'Run this inside a Vue 3 app, name one with --cwd, or make one with `vibe create my-app`.',
  )
}
