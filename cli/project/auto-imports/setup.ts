import { realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import { minimatch } from 'minimatch'
import {
  readAutoImportOptions,
  type AutoImportOptions,
} from '../../transform/auto-import-options.ts'
import { findImports } from '../../transform/imports.ts'
import { declaredGlobals } from '../../transform/names.ts'
import { isScriptFile } from '../../transform/scripts.ts'
import { resolveAlias } from '../aliases.ts'
import type { Draft } from '../draft.ts'
import { detectFramework } from '../framework.ts'
import { declaredRange, installedFolder } from '../manifest.ts'
import { isInside, relativePath } from '../paths.ts'
import type { Project } from '../project.ts'

/** How an app auto-imports, through Nuxt, WXT or unplugin-auto-import. */
export interface AutoImports {
  /** Whether a script's exports become globals. */
  scans: (file: string) => boolean
  /** The files of the app and of its layers. */
  files: string[]
  /** Each package and name that a config lists, with that config. */
  mentions: Map<string, string>
  /** The globals when the app last ran. `from` is a package, or an absolute path. */
  generated: { name: string; from: string }[]
}

interface Config extends AutoImportOptions {
  file: string
  root: string
  /** The folders that its tool scans unasked. */
  usual: string[]
}

const nuxtFolders = ['composables', 'utils', 'shared/{utils,types}', 'modules/**/composables']
const wxtFolders = ['components', 'composables', 'hooks', 'utils']
const plugin = /['"](unplugin-auto-import|unimport|@nuxt\/ui\/vite)\b/
const generatedFiles = ['.nuxt', 'node_modules/.cache/nuxt/.nuxt', '.wxt'].map(
  (folder) => `${folder}/types/imports.d.ts`,
)

/** The script that an import of this path reaches. */
export function findScript(draft: Draft, path: string): string | undefined {
  const endings = ['.ts', '.js', '.mts', '.mjs', '.tsx', '.jsx']
  const stem = path.replace(/\.[cm]?[jt]sx?$/, '')
  return draft.find([stem, `${stem}/index`].flatMap((each) => endings.map((end) => each + end)))
}

function readConfig(draft: Draft, file: string, root: string, usual: string[] = []): Config {
  const text = draft.read(file) ?? ''
  const options = readAutoImportOptions(text, file)
  // Outside Nuxt, Nuxt UI runs the plugin itself.
  if (findImports(text, file).some(({ specifier }) => specifier === '@nuxt/ui/vite'))
    options.listed.push('@nuxt/ui')
  return { ...options, file, root, usual }
}

/** The app's Nuxt config, and those of the layers that it extends. */
function nuxtConfigs(draft: Draft): Config[] {
  const roots = new Set([draft.root])
  const configs: Config[] = []
  for (const root of roots) {
    const file =
      findScript(draft, join(root, '.config/nuxt')) ??
      findScript(draft, join(root, 'nuxt.config')) ??
      join(root, 'nuxt.config.ts')
    const config = readConfig(draft, file, root, nuxtFolders)
    configs.push(config)
    for (const name of draft.list(join(root, 'layers'))) roots.add(join(root, 'layers', name))
    for (const layer of config.layers) {
      const installed = installedFolder(draft, root, layer)
      roots.add(installed ? realpathSync(installed) : resolve(root, layer))
    }
  }
  return configs
}

/** The scripts that set the plugin up, and those that they take their options from. */
function pluginConfigs(draft: Draft, files: string[]): Config[] {
  const found = files.filter(isScriptFile).flatMap((file) => {
    const text = draft.read(file) ?? ''
    if (!plugin.test(text) || file.endsWith('.d.ts')) return []
    const local = findImports(text, file).filter(({ specifier }) => specifier.startsWith('.'))
    return [
      file,
      ...local.flatMap(({ specifier }) => findScript(draft, join(dirname(file), specifier)) ?? []),
    ]
  })
  return [...new Set(found)].map((file) => readConfig(draft, file, draft.root))
}

/** An entry of `dirs` as a test of files. Each tool starts it at another folder, so all are tried. */
function matcherOf(project: Project, config: Config, entry: string): (file: string) => boolean {
  const { file, root, srcDir } = config
  const sources = srcDir ? [srcDir] : config.usual === nuxtFolders ? ['app'] : []
  const aliased = /^[@~#]/.test(entry) && resolveAlias(project.mappings, entry)?.mapping
  const bases = aliased
    ? [aliased.folder]
    : [root, dirname(file), ...sources.map((source) => resolve(root, source))]
  const glob = (aliased ? entry.slice(aliased.prefix.length) : entry).replace(/\/$/, '')

  return (candidate) =>
    bases.some((base) => {
      // The base stays out of the pattern, since its own name may hold a bracket.
      const [up = ''] = /^(\.\.?\/)*/.exec(glob) ?? []
      const path = relativePath(resolve(base, up), candidate)
      const pattern = glob.slice(up.length)
      return minimatch(path, pattern) || minimatch(path, `${pattern.replace(/\/\*$/, '')}/*`)
    })
}

function scannerOf(project: Project, config: Config): (file: string) => boolean {
  const entries = [...(config.scans ? config.usual : []), ...config.dirs]
  const matchers = (isExclusion: boolean): ((file: string) => boolean)[] =>
    entries.flatMap((entry) =>
      entry !== undefined && entry.startsWith('!') === isExclusion
        ? [matcherOf(project, config, entry.replace(/^!/, ''))]
        : [],
    )
  const [included, excluded] = [matchers(false), matchers(true)]
  // A list that cannot be read most likely has the composables in it.
  if (entries.includes(undefined))
    included.push((file) => dirname(file) === project.targets.composables.folder)
  return (file) => included.some((test) => test(file)) && !excluded.some((test) => test(file))
}

function readGenerated(draft: Draft, files: string[]): AutoImports['generated'] {
  const declarations = [
    ...generatedFiles.map((path) => draft.absolute(path)),
    ...files.filter((file) => file.endsWith('.d.ts')),
  ]
  return declarations.flatMap((file) => {
    const text = draft.read(file) ?? ''
    return (text.includes('declare global') ? declaredGlobals(text) : []).map(([name, from]) => ({
      name,
      from: from.startsWith('.') ? resolve(dirname(file), from) : from,
    }))
  })
}

export function readAutoImports(project: Project): AutoImports {
  const { draft, manifest } = project
  // A walk of the root passes over these, as output and as hidden folders.
  const own = ['.', 'build', '.config', '.vitepress'].flatMap((folder) => draft.walk(folder))
  const wxt = findScript(draft, 'wxt.config') ?? (declaredRange(manifest, 'wxt') && 'wxt.config.ts')
  const isNuxt = detectFramework(draft).name === 'nuxt' || declaredRange(manifest, 'nuxt')

  const configs = [
    ...(isNuxt ? nuxtConfigs(draft) : []),
    ...(wxt ? [readConfig(draft, draft.absolute(wxt), draft.root, wxtFolders)] : []),
    ...pluginConfigs(draft, own),
  ]
  const layers = configs
    .map(({ root }) => root)
    .filter((root) => !isInside(draft.root, root) || root.includes('node_modules'))
  const generated = readGenerated(draft, own)
  const scanners = configs.map((config) => scannerOf(project, config))

  // A module or a preset can add folders that no config here names.
  const isKnown = (from: string): boolean => scanners.some((scans) => scans(`${from}.ts`))
  const seen = new Set(
    generated
      .map(({ from }) => from)
      .filter((from) => basename(from) !== 'index' && !isInside(project.targets.vibe.folder, from))
      .filter((from) => isAbsolute(from) && !isKnown(from))
      .map(dirname),
  )
  return {
    scans: (file) =>
      isScriptFile(file) && (seen.has(dirname(file)) || scanners.some((scans) => scans(file))),
    files: [...own, ...layers.flatMap((root) => draft.walk(root))],
    mentions: new Map(configs.flatMap(({ file, listed }) => listed.map((each) => [each, file]))),
    generated,
  }
}
