import { dirname, posix, resolve } from 'node:path'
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
import type { Draft } from './draft.ts'
import { detectFramework } from './framework.ts'
import { isNuxtLayer, nuxtSourceFolder } from './nuxt.ts'
import { isInside } from './paths.ts'
import { readRecord } from './records.ts'
import { solutionTsconfig, tsconfigsFor } from './tsconfig.ts'
import { manifestFolder } from './workspace.ts'

/** An app in which Vibe is set up. */
export interface Project extends App {
  config: Config
  mappings: Mapping[]
  targets: Record<AliasName, AliasTarget>
}

/**
 * The source folder as far as the set-up shows it, which decides whose tsconfig counts. Finding it
 * anew would load a parser.
 */
function recordedSource(draft: Draft): string | undefined {
  let tokens: string | undefined
  try {
    const file = readRecord(draft, 'tokens')?.files[0]
    tokens = file?.movedFrom ?? file?.path
  } catch {
    // The command that needs the record reports its damage.
  }
  const config = readConfig(draft)
  const [tokensFile, stylesheet] = [tokens, config?.tailwind.css].map((path) => {
    const file = draft.find([path ?? ''])
    return file && isInside(draft.root, file) ? file : undefined
  })
  if (!config || !tokensFile) return stylesheet && dirname(stylesheet)
  // The tokens are usually in `components/vibe/tokens`.
  const isUsual = posix.dirname(config.aliases.vibe) === config.aliases.components
  const source = resolve(tokensFile, '../../../..')
  return isUsual && isInside(draft.root, source) ? source : dirname(tokensFile)
}

/** The aliases that can be known without reading the bundler's config. */
export async function readMappings(
  app: App,
  sourceFolder = recordedSource(app.draft),
): Promise<Mapping[]> {
  const { draft, manifest } = app
  const framework = detectFramework(draft)
  const builtIn: Mapping[] = []
  const source =
    framework.name === 'nuxt' && ((await nuxtSourceFolder(app, framework)) ?? sourceFolder)
  if (source) {
    const folders = { '@/': source, '~/': source, '@@/': framework.root, '~~/': framework.root }
    for (const [prefix, folder] of Object.entries(folders)) {
      builtIn.push({ prefix, folder, origin: 'framework' })
    }
  }

  const configs = [
    ...tsconfigsFor(draft, sourceFolder ?? draft.absolute('src')),
    solutionTsconfig(draft) ?? [],
  ].flat()
  return [
    ...builtIn,
    ...configs.flatMap((config) => tsconfigMappings(config, sourceFolder)),
    ...subpathMappings(manifest.imports, manifestFolder(draft)),
  ]
}

/** `sourceFolder` is for `init`, which has found it and has not yet left a record of it. */
export async function loadProject(
  app: App,
  config: Config,
  sourceFolder?: string,
): Promise<Project> {
  const mappings = await readMappings(app, sourceFolder)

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
  const framework =
    mappings.some(({ origin }) => origin === 'framework') && detectFramework(app.draft)
  if (framework && framework.name === 'nuxt' && (await isNuxtLayer(app, framework))) {
    for (const mapping of mappings) mapping.isPrivate = mapping.origin !== 'package'
  }
  return { ...app, config, mappings, targets: targets as Project['targets'] }
}

export async function requireProject(app: App): Promise<Project> {
  const config = readConfig(app.draft)
  if (config) return loadProject(app, config)
  throw new VibeError(
    'not-initialised',
    `There is no vibe.json in ${app.draft.root}.`,
    app.draft.exists('components.json')
      ? 'Run `vibe init` first, or `vibe adopt` to track the shadcn-vue components that you have.'
      : 'Run `vibe init` first.',
  )
}
