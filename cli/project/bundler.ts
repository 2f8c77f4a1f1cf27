import { dirname, join, resolve } from 'node:path'
import { readConfigAliases, readConfigStrings, stringsIn } from '../transform/config/read.ts'
import { findImports } from '../transform/imports.ts'
import { isScriptFile } from '../transform/scripts.ts'
import type { Mapping } from './aliases.ts'
import type { Draft } from './draft.ts'
import { detectFramework, nuxtSourceFolder, type Framework } from './framework.ts'

/** The aliases that the bundler's config declares, or that one of its plugins brings. */
export function bundlerMappings(draft: Draft): Mapping[] {
  const { name, configFile } = detectFramework(draft)
  const source = (configFile && draft.read(configFile)) ?? ''
  const at = { vite: ['resolve', 'alias'], astro: ['vite', 'resolve', 'alias'], nuxt: ['alias'] }
  const aliases = name === 'other' ? {} : readConfigAliases(source, at[name])

  if (source.includes('laravel-vite-plugin')) aliases['@'] ??= 'resources/js'
  if (draft.exists('vue.config.js')) aliases['@'] ??= 'src'

  return Object.entries(aliases).map(([alias, path]) => ({
    prefix: alias.replace(/\/?$/, '/'),
    folder: resolve(draft.root, `./${path}`),
    origin: 'bundler',
  }))
}

export interface SourceLayout {
  /** Where the app's own code is. */
  folder: string
  /** The script that starts the app. Nuxt and Astro have none. */
  entry?: string
  /** Stylesheets that the app loads, in order. */
  stylesheets: string[]
  entries: string[]
  pages: string[]
  listed: string[]
}

/** Finds the app's source as its bundler would. */
export async function findSource(draft: Draft, framework: Framework): Promise<SourceLayout> {
  const { name, configFile = '' } = framework
  const config = (configFile && draft.read(configFile)) || ''
  const existing = (paths: string[]): string[] => paths.flatMap((path) => draft.find([path]) ?? [])

  if (name === 'nuxt') {
    const folder = await nuxtSourceFolder(draft, configFile)
    const listed = readConfigStrings(config, ['css']).map((path) =>
      locate(draft, folder, folder, path),
    )
    return {
      folder,
      entries: [],
      pages: [],
      listed,
      stylesheets: existing(listed).filter(isStylesheet),
    }
  }

  if (name === 'astro') {
    const folder = draft.absolute(readConfigStrings(config, ['srcDir'])[0] ?? 'src')
    const imported = astroShells(draft, folder).flatMap((file) => importsOf(draft, folder, file))
    return {
      folder,
      entries: [],
      pages: [],
      listed: [],
      stylesheets: existing(imported).filter(isStylesheet),
    }
  }

  const root = draft.absolute(readConfigStrings(config, ['root'])[0] ?? '.')
  const html = draft.read(join(root, 'index.html')) ?? ''
  const linked = [...html.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)=["']([^"':]+)["']/g)]
  const inputs = existing([
    ...linked.map(([, path = '']) => join(root, path)),
    ...stringsIn(config).filter((text) => /^[\w./-]+\/[\w.-]+\.(css|[jt]s)$/.test(text)),
  ])
  const startsVue = (file: string): boolean =>
    isScriptFile(file) && /\b(create(SSR|Inertia)?App|ViteSSG)\s*\(/.test(draft.read(file) ?? '')
  const entry =
    inputs.find(startsVue) ??
    draft.walk().find((file) => !/\.(test|spec)\./.test(file) && startsVue(file)) ??
    inputs.find(isScriptFile)

  const component = entry ? undefined : draft.walk().find((file) => file.endsWith('.vue'))
  const anchor = entry ?? component?.replace(/[\\/]components[\\/].*/, '/components')
  const folder = anchor ? dirname(anchor) : draft.absolute('src')
  const imported = entry ? existing(importsOf(draft, folder, entry)) : []
  return {
    folder,
    entry,
    entries: entry ? [entry] : [],
    pages: existing([join(root, 'index.html')]),
    listed: inputs.filter(isStylesheet),
    stylesheets: [...imported, ...inputs].filter(isStylesheet),
  }
}

/** The Astro files that render a whole document. */
export function astroShells(draft: Draft, folder: string): string[] {
  return draft
    .walk(folder)
    .filter((file) => file.endsWith('.astro') && /<(html|body)\b/.test(draft.read(file) ?? ''))
}

function isStylesheet(path: string): boolean {
  return path.endsWith('.css') && !path.endsWith('.module.css') && !path.includes('node_modules')
}

/** The files that a script imports by path or through the usual aliases of the source folder. */
export function importsOf(draft: Draft, sourceFolder: string, file: string): string[] {
  return findImports(draft.read(file) ?? '', file).map(({ specifier }) =>
    locate(draft, sourceFolder, dirname(file), specifier),
  )
}

function locate(draft: Draft, sourceFolder: string, from: string, specifier: string): string {
  if (/^(~~|@@)\//.test(specifier)) return draft.absolute(specifier.slice(3))
  if (/^[~@]\//.test(specifier)) return join(sourceFolder, specifier.slice(2))
  return resolve(from, specifier)
}
