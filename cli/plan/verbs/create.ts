import { basename, join } from 'node:path'
import { VibeError } from '../../errors.ts'
import { shippedPath } from '../../package-info.ts'
import { readApp, type App } from '../../project/app.ts'
import { Draft } from '../../project/draft.ts'
import { detectPackageManager } from '../../project/package-manager.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { parseDependency } from '../../registry/dependencies.ts'
import { findImports } from '../../transform/imports.ts'
import { setJsonValue } from '../../transform/json.ts'
import { planAdd } from './add.ts'
import type { Planning } from '../apply/index.ts'
import { runFolder } from '../apply/lock.ts'
import { planInit, type InitOptions } from './init/index.ts'
import { refuseUnconsented } from '../needs/packages.ts'

export interface CreateOptions extends Pick<InitOptions, 'primitives'> {
  template: string
  add?: string[]
}

/** Plans a new app: the template, set up, with the items that it imports. */
export async function planCreate(
  { app: { draft }, findings, isResumed }: Planning,
  client: RegistryClient,
  options: CreateOptions,
): Promise<App> {
  const present = draft.list('.').filter((name) => ![runFolder, '.git', '.DS_Store'].includes(name))
  if (present.length > 0 && !isResumed) {
    throw new VibeError(
      'not-empty',
      `${draft.root} is not empty.`,
      'Name a new folder, or run `vibe init` in an app that is already there.',
    )
  }

  const imported = new Set<string>()
  const sourceFolder = options.template === 'nuxt' ? 'app' : 'src'
  for (const [name, into] of Object.entries({ [options.template]: '.', shared: sourceFolder })) {
    const template = new Draft(shippedPath('templates', name))
    for (const file of template.walk()) {
      const text = template.read(file) ?? ''
      // npm leaves files named `.gitignore` out of a package.
      const path = join(into, template.relative(file).replace(/^_gitignore$/, '.gitignore'))
      if (!draft.exists(path)) draft.write(path, text)
      for (const { specifier } of findImports(text, file)) {
        if (specifier.startsWith('@/components/vibe/')) imported.add(basename(specifier))
      }
    }
  }
  const setInManifest = (path: string[], value: string): void =>
    draft.write('package.json', setJsonValue(draft.read('package.json') ?? '', path, value))
  setInManifest(
    ['name'],
    basename(draft.root)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '') || 'app',
  )

  const app = readApp(draft)
  const project = await planInit(app, findings, client, options)
  const roots = await Promise.all(
    [...imported, ...(options.add ?? [])].map((name) => client.find(name)),
  )
  await planAdd(project, findings, client, roots)
  refuseUnconsented(findings)

  // Declared here, so that one plain install brings everything, now or later.
  for (const { spec, dev } of findings.packages.splice(0)) {
    const { name = spec, range = 'latest' } = parseDependency(spec) ?? {}
    setInManifest([dev ? 'devDependencies' : 'dependencies', name], range)
  }
  const manager = app.workspaceRoot === draft.root && detectPackageManager(app)
  if (manager === 'pnpm') {
    draft.write(
      'pnpm-workspace.yaml',
      `packages: []\nallowBuilds:\n${['"@parcel/watcher"', 'esbuild', 'sharp', 'vue-demi'].map((name) => `  ${name}: true\n`).join('')}`,
    )
  }
  // Vue's compiler reads prop types from `node_modules`, which Yarn's own linker does not make.
  if (manager === 'yarn') draft.write('.yarnrc.yml', 'nodeLinker: node-modules\n')
  return app
}
