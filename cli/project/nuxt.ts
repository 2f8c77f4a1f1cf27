import { basename, dirname, join } from 'node:path'
import { VibeError } from '../errors.ts'
import { majorOf, type App } from './app.ts'
import type { Draft } from './draft.ts'
import { configOf, type Framework } from './framework.ts'
import { ancestors } from './paths.ts'

// What can be told of a Nuxt app with no parser loaded, which is enough for most.

/** Nuxt's source folder when no `srcDir` is set. Only Nuxt 4's layout looks in `app/`. */
export function defaultSourceFolder(draft: Draft, root: string, isVersion4: boolean): string {
  const app = join(root, 'app')
  if (!isVersion4 || !draft.isFolder(app)) return root
  const isSource = (name: string): boolean =>
    !/^(router\.options|spa-loading-template\.html$)/.test(basename(name))
  const isInUse = draft.list(app).some(isSource) || draft.walk(app).some(isSource)
  const atRoot = draft
    .list(root)
    .some((name) => /^([aA]pp\.vue|assets|layouts|middleware|pages|plugins)$/.test(name))
  return !isInUse && atRoot ? root : app
}

export function isNuxt4(app: App): boolean {
  return (majorOf(app, 'nuxt') ?? 4) >= 4
}

/** Nuxt's source folder, as Nuxt works it out, unless that takes running the config. */
export async function nuxtSourceFolder(
  app: App,
  framework: Framework,
): Promise<string | undefined> {
  const { draft } = app
  const { root, configFile = '' } = framework
  const text = `${draft.read(configFile)}${draft.read(join(root, '.nuxtrc'))}`
  const maySayMore =
    /srcDir|compatibilityVersion|extends|\.\.\.|['"]\.\.?\//.test(text) ||
    draft.isFolder(join(root, 'layers'))
  if (!maySayMore) return defaultSourceFolder(draft, root, isNuxt4(app))
  const { sourceFolder, isSourceKnown } = (await import('./nuxt-config.ts')).readNuxt(
    app,
    framework,
  )
  return isSourceKnown ? sourceFolder : undefined
}

/** Whether a site extends this app, or it is published for sites to extend. */
export async function isNuxtLayer(
  app: App,
  { root, configFile = '' }: Framework,
): Promise<boolean> {
  const { draft, manifest, workspaceRoot } = app
  const { main } = (draft.readJson(join(root, 'package.json')) ?? {}) as { main?: unknown }
  if (JSON.stringify([main, manifest.exports]).includes('nuxt.config')) return true
  if (/\$meta\b/.test(draft.read(configFile) ?? '')) return true
  if (basename(dirname(root)) === 'layers' && configOf(draft, 'nuxt', dirname(dirname(root))))
    return true

  const neighbours = draft.folders(dirname(root), 1)
  const nearby = new Set([
    join(root, '.playground'),
    ...draft.folders(root, 1),
    ...ancestors(root).slice(1, 4),
    // Beyond this many, the parent is no project, but a place such as the folder of temporary files.
    ...(neighbours.length <= 50 ? neighbours : []),
    ...(workspaceRoot === root ? [] : draft.folders(workspaceRoot, 3)),
  ])
  nearby.delete(root)

  for (const folder of nearby) {
    try {
      const site = configOf(draft, 'nuxt', folder)
      if (!site || !draft.read(site)?.includes('extends')) continue
      const { layersOf } = await import('./nuxt-config.ts')
      if (layersOf(draft, folder).layers.some((layer) => layer.root === root)) return true
    } catch (error) {
      // Another project's broken file is no fault of this one.
      if (!(error instanceof VibeError)) throw error
    }
  }
  return false
}
