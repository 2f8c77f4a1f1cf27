import type { App } from '../app.ts'
import { declaredRange, readManifest } from '../manifest.ts'

const importers = ['nuxt', 'wxt', 'unplugin-auto-import', 'unimport', '@nuxt/ui']

/** For an app that gets its auto-importer through a preset or a layer. */
const traces = ['nuxt.config.ts', 'nuxt.config.js', 'auto-imports.d.ts', 'src/auto-imports.d.ts']

/** Whether the app may have auto-imports. Every `add` asks, so this loads no parser. */
export function mayAutoImport({ draft, manifest, workspaceRoot }: App): boolean {
  const manifests = [
    manifest,
    workspaceRoot === draft.root ? {} : readManifest(draft, workspaceRoot),
  ]
  return (
    importers.some((name) => manifests.some((each) => declaredRange(each, name))) ||
    draft.find(traces) !== undefined
  )
}
