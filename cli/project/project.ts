import { join } from 'node:path'
import { VibeError } from '../errors.ts'
import {
  resolveAlias,
  subpathMappings,
  tsconfigMappings,
  workspaceMappings,
  type AliasTarget,
  type Mapping,
} from './aliases.ts'
import type { App } from './app.ts'
import { aliasNames, readConfig, type AliasName, type Config } from './config.ts'
import { detectFramework, nuxtSourceFolder } from './framework.ts'
import { readTsconfigs, tsconfigFor } from './tsconfig.ts'

/** An app in which Vibe is set up. */
export interface Project extends App {
  config: Config
  mappings: Mapping[]
  targets: Record<AliasName, AliasTarget>
}

/** The aliases that can be known without reading the bundler's config. */
export async function readMappings({ draft, manifest }: App): Promise<Mapping[]> {
  const { name, configFile } = detectFramework(draft)
  const builtIn: Mapping[] = []
  if (name === 'nuxt' && configFile) {
    const source = await nuxtSourceFolder(draft, configFile)
    const folders = { '@/': source, '~/': source, '@@/': draft.root, '~~/': draft.root }
    for (const [prefix, folder] of Object.entries(folders)) {
      builtIn.push({ prefix, folder, origin: 'framework' })
    }
  }

  const configs = readTsconfigs(draft)
  const main = tsconfigFor(configs, join(draft.root, 'src'))
  return [
    ...builtIn,
    ...(main ? [main, ...configs] : []).flatMap(tsconfigMappings),
    ...subpathMappings(manifest.imports, draft.root),
  ]
}

export async function loadProject(app: App, config: Config): Promise<Project> {
  const mappings = await readMappings(app)

  async function locate(name: AliasName): Promise<[AliasName, AliasTarget]> {
    const alias = config.aliases[name]
    if (!resolveAlias(mappings, alias)) mappings.push(...workspaceMappings(app, alias))
    if (!resolveAlias(mappings, alias)) {
      const { bundlerMappings } = await import('./bundler.ts')
      mappings.push(...bundlerMappings(app.draft))
    }
    const target = resolveAlias(mappings, alias)
    if (target) return [name, target]
    throw new VibeError(
      'unknown-alias',
      `The alias "${alias}" ("aliases.${name}" in vibe.json) leads to no folder.`,
      'Add it to "paths" in your tsconfig or to "imports" in package.json, or change it in vibe.json.',
    )
  }

  const targets = Object.fromEntries(await Promise.all(aliasNames.map(locate)))
  return { ...app, config, mappings, targets: targets as Project['targets'] }
}

export async function requireProject(app: App): Promise<Project> {
  const config = readConfig(app.draft)
  if (config) return loadProject(app, config)
  throw new VibeError(
    'not-initialised',
    `There is no vibe.json in ${app.draft.root}.`,
    'Run `vibe init` first.',
  )
}
