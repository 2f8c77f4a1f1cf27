import { join } from 'node:path'
import { VibeError } from '../errors.ts'
import type { Draft } from './draft.ts'
import { declaredRange, installedFolder, readManifest, type Manifest } from './manifest.ts'
import { findWorkspaceRoot, manifestFolder, packagesBelow } from './workspace.ts'

/** A Vue app, whether or not Vibe is set up in it. */
export interface App {
  draft: Draft
  manifest: Manifest
  /** Nothing is written outside this folder. */
  workspaceRoot: string
}

export { findAppRoot, requireAppRoot } from './app-root.ts'

export function readApp(draft: Draft): App {
  const manifest = readManifest(draft, manifestFolder(draft)) ?? {}
  return { draft, manifest, workspaceRoot: findWorkspaceRoot(draft) }
}

/** The range that the app, or else its workspace's root, declares for a package. */
export function rangeOf({ draft, manifest, workspaceRoot }: App, name: string): string | undefined {
  return declaredRange(manifest, name) ?? declaredRange(readManifest(draft, workspaceRoot), name)
}

/** The major version of a declared package. Tags and catalogue entries go by what is installed. */
export function majorOf(app: App, name: string): number | undefined {
  const range = rangeOf(app, name)
  if (range === undefined) return undefined

  const pinned = /^(?:npm:.+@)?[\^~=v]*(\d+)[^|]*$/.exec(range.trim())?.[1]
  if (pinned) return Number(pinned)
  const folder = installedFolder(app.draft, app.draft.root, name)
  const version = folder && readManifest(app.draft, folder)?.version
  return version ? Number.parseInt(version) : undefined
}

const vuePackages = ['vue', 'nuxt', '@astrojs/vue', '@vitejs/plugin-vue', '@inertiajs/vue3']

/** Throws unless Vibe's items can run in the app. */
export function refuseUnsupportedApp(app: App): void {
  if (!vuePackages.some((name) => rangeOf(app, name))) throw notVue(app)

  if (majorOf(app, 'vue') === 2 || majorOf(app, 'nuxt') === 2) throw usesVue2()

  const tailwind = majorOf(app, 'tailwindcss')
  // Tailwind's nightly builds are numbered 0.0.0.
  if (tailwind && tailwind < 4) throw usesOldTailwind(tailwind)
}

export function usesVue2(): VibeError {
  return new VibeError(
    'vue-2',
    'This app uses Vue 2, and Vibe needs Vue 3.5 or later.',
    'Upgrade it to Vue 3 (https://v3-migration.vuejs.org), then run `vibe init`.',
  )
}

export function usesOldTailwind(major: number): VibeError {
  return new VibeError(
    'old-tailwind',
    `This app uses Tailwind ${major}, and Vibe needs Tailwind 4.`,
    'Upgrade with `npx @tailwindcss/upgrade`, then run `vibe init`.',
  )
}

function notVue({ draft, manifest }: App): VibeError {
  const refusal = (cause: string, hint: string): VibeError =>
    new VibeError('not-vue', `${draft.root} is not a Vue app: ${cause}.`, hint)

  if (declaredRange(manifest, 'astro')) {
    return refusal('it uses Astro without Vue', 'Run `npx astro add vue`, then `vibe init`.')
  }
  const child = packagesBelow(draft, draft.root).find((folder) =>
    vuePackages.some((name) => draft.read(join(folder, 'package.json'))?.includes(`"${name}"`)),
  )
  if (child) {
    return refusal('its apps are in subfolders', `Name one, as in --cwd ${draft.relative(child)}.`)
  }
  return refusal(
    declaredRange(manifest, 'react') ? 'it uses React' : 'its package.json does not list vue',
    'Vibe works in Vue 3 apps. Name one with --cwd, or make one with `vibe create my-app`.',
  )
}
