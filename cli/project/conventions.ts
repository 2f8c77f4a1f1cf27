import { isAbsolute, join, resolve } from 'node:path'
import { isOpen, itemsOf, partsOf, pluginIn, stringsOf, valueAt } from '../transform/config/read.ts'
import { is, memberOf, type Value } from '../transform/config/values.ts'
import { majorOf, readApp } from './app.ts'
import type { Draft } from './draft.ts'
import type { Framework } from './framework.ts'
import { readNuxt } from './nuxt-config.ts'
import { isInside } from './paths.ts'
import type { Setup } from './setup.ts'
import type { ToolName } from './tools.ts'

export interface Facts extends Partial<Omit<Setup, 'mappings' | 'aliasNames'>> {
  /** Aliases that a plugin brings and the config can override. */
  defaults?: Record<string, string>
  /** Aliases that the tool itself teaches to TypeScript. */
  builtIn?: Record<string, string>
}

type Reader = (draft: Draft, config: Value, framework: Framework) => Facts

function textAt(config: Value, ...path: string[]): string | undefined {
  const strings = stringsOf(valueAt(config, path))
  return strings.length === 1 ? strings[0] : undefined
}

/** A path from a config. As in Vite, one that starts with a slash may start at the root. */
export function pathFrom(draft: Draft, root: string, path: string): string {
  const isReal =
    isAbsolute(path) &&
    (isInside(draft.root, path) ||
      (draft.isFolder(path) && !draft.isFolder(join(root, path))) ||
      draft.exists(path))
  return isReal ? resolve(path) : resolve(join(root, path))
}

/** The files of an `entrypoints` folder: those in it, and the `index` of each folder in it. */
function entrypoints(draft: Draft, folder: string): string[] {
  return draft.walk(folder).filter((file) => {
    const [, name = 'index.', deeper] = file.slice(folder.length + 1).split(/[\\/]/)
    return name.startsWith('index.') && !deeper
  })
}

function withRootAliases(folder: string, root: string): Record<string, string> {
  return { '@': folder, '~': folder, '@@': root, '~~': root }
}

function viteFacts(
  draft: Draft,
  config: Value,
  { cwd, root: given }: Framework,
  defaultRoot = given,
): Facts {
  const named = given === cwd ? textAt(config, 'root') : undefined
  const root = named === undefined ? defaultRoot : resolve(cwd, named)
  const declared = [
    valueAt(config, ['build', 'rollupOptions', 'input']),
    valueAt(config, ['build', 'rolldownOptions', 'input']),
    valueAt(config, ['build', 'lib', 'entry']),
  ]
  const inputs = declared
    .flatMap(stringsOf)
    .flatMap((path) => [root, cwd].map((base) => pathFrom(draft, base, path)))
  const hasMoreInputs = declared.some((value) => itemsOf(value).some(isOpen))

  const laravel = pluginIn(config, /^laravel-vite-plugin$/)
  if (laravel) {
    const [options] = laravel.inputs ?? []
    const input = is(options, 'table') ? memberOf(options, 'input') : options
    const paths = stringsOf(input).map((path) => pathFrom(draft, root, path))
    const defaults = { '@': join(root, 'resources/js') }
    return {
      root,
      defaults,
      inputs: [...paths, ...inputs],
      hasMoreInputs: itemsOf(input).some(isOpen),
    }
  }

  if (pluginIn(config, /^vite-plugin-(ruby|rails)$/)) {
    const json = (draft.readJson(join(cwd, 'config/vite.json')) ?? {}) as Record<
      string,
      Record<string, string> | undefined
    >
    const { sourceCodeDir = 'app/frontend', entrypointsDir = 'entrypoints' } = {
      ...json.all,
      ...json.development,
    }
    const folder = resolve(cwd, sourceCodeDir)
    return {
      root: folder,
      folder,
      defaults: { '@': folder, '~': folder },
      inputs: draft.walk(join(folder, entrypointsDir)),
    }
  }

  const rails = pluginIn(config, /^rails-vite-plugin$/)
  if (rails) {
    const [options] = rails.inputs ?? []
    const folder = resolve(cwd, textAt(options, 'sourceDir') ?? 'app/javascript')
    const listed = stringsOf(memberOf(options, 'input')).flatMap((path) => [
      resolve(folder, path),
      resolve(cwd, path),
    ])
    const found = [...draft.walk(join(folder, 'entrypoints')), join(folder, 'application')]
    return { root, folder, defaults: { '@': folder }, inputs: listed.length > 0 ? listed : found }
  }
  // These take pages and scripts in their options, or in an extension's manifest.
  const paging = pluginIn(
    config,
    /^@crxjs\/|vite-plugin-(web-extension|html|mpa|virtual-mpa|monkey)/,
  )
  const more = partsOf(paging).flatMap((part) =>
    typeof part === 'string' && /\.(html|[jt]sx?)$/.test(part) ? [pathFrom(draft, root, part)] : [],
  )
  return { root, inputs: [join(root, 'index.html'), ...inputs, ...more], hasMoreInputs }
}

function webpackInputs(entry: Value, root: string): string[] {
  const entries = itemsOf(entry).flatMap((item) =>
    is(item, 'table') ? [...item.members.values()] : [item],
  )
  return entries.flatMap(stringsOf).map((path) => resolve(root, path))
}

/** What each tool takes for granted, and where its config says otherwise. */
export const readers: Record<ToolName, Reader> = {
  'vite': viteFacts,
  'electron-vite': (draft, config, framework) =>
    viteFacts(
      draft,
      valueAt(config, ['renderer']),
      framework,
      join(framework.root, 'src/renderer'),
    ),
  'astro': (_, config, { root }) => ({ folder: resolve(root, textAt(config, 'srcDir') ?? 'src') }),

  'nuxt'(draft, _, framework) {
    const { config, sourceFolder, isSourceKnown } = readNuxt(readApp(draft), framework)
    return {
      config,
      folder: isSourceKnown ? sourceFolder : undefined,
      builtIn: isSourceKnown ? withRootAliases(sourceFolder, framework.root) : {},
      styles: stringsOf(memberOf(config, 'css')),
    }
  },
  'wxt'(draft, config, { root }) {
    const folder = resolve(root, textAt(config, 'srcDir') ?? '.')
    const inputs = entrypoints(
      draft,
      resolve(folder, textAt(config, 'entrypointsDir') ?? 'entrypoints'),
    )
    return { folder, inputs, builtIn: withRootAliases(folder, root) }
  },
  'quasar'(draft, config, { root }): Facts {
    const folder = join(root, 'src')
    const hasOneAlias = (majorOf(readApp(draft), '@quasar/app-vite') ?? 2) >= 3
    const parts = ['components', 'layouts', 'pages', 'assets', 'boot', 'stores']
    return {
      folder,
      builtIn: hasOneAlias
        ? { '@': folder }
        : {
            src: folder,
            app: root,
            ...Object.fromEntries(parts.map((name) => [name, join(folder, name)])),
          },
      // Quasar writes the script that starts the app, so the root component stands in for it.
      inputs: [
        join(root, 'index.html'),
        resolve(root, textAt(config, 'sourceFiles', 'rootComponent') ?? 'src/App.vue'),
      ],
      styles: stringsOf(memberOf(config, 'css')).map((name) =>
        name.startsWith('~') ? name.slice(1) : join(folder, 'css', name),
      ),
    }
  },
  'vitepress'(_, __, { root }) {
    const folder = join(root, '.vitepress/theme')
    return { folder, inputs: [join(folder, 'index')] }
  },
  'rsbuild'(_, config, { root }) {
    const entry = valueAt(config, ['source', 'entry'])
    const templates = stringsOf(valueAt(config, ['html', 'template'])).map((path) =>
      resolve(root, path),
    )
    return { inputs: [...webpackInputs(entry ?? 'src/index', root), ...templates] }
  },
  'vue-cli': (_, config, { root }) => ({
    defaults: { '@': join(root, 'src') },
    inputs: [
      ...webpackInputs(memberOf(config, 'pages') ?? 'src/main', root),
      join(root, 'public/index.html'),
    ],
  }),
  'webpack': (_, config, { cwd }) => ({ inputs: webpackInputs(memberOf(config, 'entry'), cwd) }),
}
