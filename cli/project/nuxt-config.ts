import { dirname, isAbsolute, join, resolve } from 'node:path'
import { itemsOf, stringsOf, valueAt } from '../transform/config/read.ts'
import { is, memberOf, merge, table, type Value } from '../transform/config/values.ts'
import type { App } from './app.ts'
import { readConfigFile } from './config-files.ts'
import type { Draft } from './draft.ts'
import { configOf, type Framework } from './framework.ts'
import { defaultSourceFolder, isNuxt4 } from './nuxt.ts'
import { packagePaths } from './package-files.ts'

export interface NuxtLayer {
  root: string
  config: Value
}

export interface NuxtSetup {
  /** The app's config, over those of its layers. */
  config: Value
  /** The layers that could not be read, such as remote ones. */
  unread: string[]
  sourceFolder: string
  /** False when `srcDir` is worked out at run time. */
  isSourceKnown: boolean
  modulesFolder: string
}

/** `.nuxtrc` holds lines such as `srcDir=src` and `future.compatibilityVersion=4`. */
function rcSettings(text = ''): Value {
  return [...text.matchAll(/^\s*([\w.]+)\s*=\s*["']?(.*?)["']?\s*$/gm)]
    .map(([, key = '', value = '']) =>
      key
        .split('.')
        .reduceRight<Value>((inner, name) => table([[name, inner]]), Number(value) || value),
    )
    .reduce((all, setting) => merge(all, setting), undefined)
}

function layerFolder(draft: Draft, from: string, name: string): string | undefined {
  const local = name.replace(/^(~~?|@@?)\//, './')
  const paths = [
    resolve(from, local),
    ...(local.startsWith('.') || isAbsolute(local)
      ? []
      : packagePaths(draft, from, name, {
          conditions: ['import', 'node', 'require'],
          fields: ['main'],
        })),
  ]
  return paths
    .map((path) => (draft.exists(path) ? dirname(path) : path))
    .find((folder) => configOf(draft, 'nuxt', folder))
}

/** The app in `root`, then every layer that it extends, the strongest first. */
export function layersOf(draft: Draft, root: string): { layers: NuxtLayer[]; unread: string[] } {
  const layers: NuxtLayer[] = []
  const unread: string[] = []

  function add(folder: string): void {
    if (layers.some((layer) => layer.root === folder)) return
    const file = configOf(draft, 'nuxt', folder)
    const written = file ? valueAt(readConfigFile(draft, file, root).value, []) : table()
    const config = merge(rcSettings(draft.read(join(folder, '.nuxtrc'))), written)
    layers.push({ root: folder, config })

    const local = folder === root ? draft.folders(join(root, 'layers'), 1).reverse() : []
    const extended = itemsOf(memberOf(config, 'extends')).map((item) =>
      is(item, 'table') ? memberOf(item, 'source') : item,
    )
    for (const name of [...local, ...extended.flatMap(stringsOf)]) {
      const found = layerFolder(draft, folder, name)
      if (found) add(found)
      else unread.push(name)
    }
  }
  add(root)
  return { layers, unread }
}

/** `assumed` is the source folder to go by if the config does not show it. */
export function readNuxt(app: App, { root }: Framework, assumed = root): NuxtSetup {
  const { layers, unread } = layersOf(app.draft, root)
  const config = layers.reduceRight<Value>((base, layer) => merge(base, layer.config), undefined)
  const isVersion4 = isNuxt4(app) || valueAt(config, ['future', 'compatibilityVersion']) === 4

  const srcDir = memberOf(config, 'srcDir')
  const [named, another] = stringsOf(srcDir)
  const isWritten = is(config, 'table') && config.members.has('srcDir')
  const isSourceKnown = !isWritten || (named !== undefined && another === undefined)
  const usual = named ? resolve(root, named) : defaultSourceFolder(app.draft, root, isVersion4)
  const sourceFolder = isSourceKnown ? usual : assumed
  // Nuxt 3 looks for modules in a `srcDir` that the app sets, but not in one that it inherits.
  const isOwn = memberOf(layers[0]?.config, 'srcDir') !== undefined
  const [modules = 'modules'] = stringsOf(valueAt(config, ['dir', 'modules']))
  return {
    config,
    unread,
    sourceFolder,
    isSourceKnown,
    modulesFolder: resolve(isVersion4 || !isOwn ? root : sourceFolder, modules),
  }
}
