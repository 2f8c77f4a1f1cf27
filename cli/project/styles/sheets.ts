import { dirname, extname, isAbsolute, join } from 'node:path'
import { isTailwind, readCss, type CssFacts } from '../../transform/css-facts.ts'
import { isRemote } from '../../transform/item-styles/rules.ts'
import { findImports } from '../../transform/imports.ts'
import { styleExtension } from '../../transform/scripts.ts'
import type { Mapping } from '../aliases.ts'
import type { App } from '../app.ts'
import type { SourceLayout } from '../bundler.ts'
import { isInside } from '../paths.ts'
import { resolveStyle } from './resolve.ts'
import { syntaxFault } from './stylesheet.ts'

/** A stylesheet, or a `<style>` block. */
export interface Sheet {
  /** The file that it is, or is in. */
  path: string
  isBlock: boolean
  /** It reaches only the elements of its own component. */
  isScoped: boolean
  /** It is not in the app's own folder, or is one of its packages. */
  isForeign: boolean
  /** Something that the app runs was seen to load it. */
  isLoaded: boolean
  /** The layer that it is imported into. */
  layer?: string
  /** The sheet that imports it, and how that names it. */
  importer?: { sheet: Sheet; target: string }
  facts: CssFacts
  /** Why it could not be read, in which case its facts are empty. */
  fault?: string
}

export interface AppStyles {
  /** In the order that they load, as far as that can be told. */
  sheets: Sheet[]
  /** Styles that are loaded from elsewhere: URLs, and packages that are not installed. */
  unread: string[]
  /** The app's cascade layers, the lowest first. */
  layers: string[]
}

const tailwindLayers = ['theme', 'base', 'components', 'utilities']

const styleTag = /<!--[^]*?-->|<style\b([^>]*)>([^]*?)<\/style\s*>|<link\b([^>]*)>/g

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=["']?([^"'\\s>]+)`).exec(attributes)?.[1]
}

/** Follows the app from its pages, config and scripts to every stylesheet that they load. */
export function readAppStyles(
  app: App,
  source: SourceLayout,
  mappings: Mapping[],
  files: string[],
): AppStyles {
  const { draft } = app
  const sheets: Sheet[] = []
  const unread = new Set<string>()
  const layers = new Set<string>()
  const seen = new Set<string>()

  function add(text: string, language: string, given: Omit<Sheet, 'facts' | 'isForeign'>): void {
    const { path, isLoaded } = given
    const isForeign = !isInside(draft.root, path) || path.includes('node_modules')
    const sheet: Sheet = { ...given, isForeign, facts: readCss('') }
    try {
      sheet.facts = readCss(text, language)
    } catch (error) {
      sheet.fault = syntaxFault(error)
    }
    sheets.push(sheet)

    const declare = (...names: string[]): void => {
      if (isLoaded && sheet.layer === undefined) names.forEach((name) => name && layers.add(name))
    }
    for (const step of sheet.facts.sequence) {
      if (typeof step === 'string') declare(step)
      else if (step.target === 'tailwindcss') declare(...tailwindLayers)
      else {
        declare(step.layer?.split('.')[0] ?? '')
        if (isTailwind(step)) continue
        const importer = { sheet, target: step.target }
        follow(step.target, dirname(path), { isLoaded, importer, layer: sheet.layer ?? step.layer })
      }
    }
  }

  function follow(target: string, folder: string, how: Partial<Sheet> = {}): void {
    const places = isAbsolute(target)
      ? // A page's link starts from the root of the site.
        draft.find([target, join(folder, target), join(folder, 'public', target)])
      : undefined
    const path = isRemote(target)
      ? undefined
      : (places ?? resolveStyle(app, mappings, target, folder))
    if (!path)
      return void (how.isLoaded !== false && !target.startsWith('sass:') && unread.add(target))
    if (seen.has(path) || !styleExtension.test(path)) return
    seen.add(path)
    const isScoped = /\.module\.\w+$/.test(path)
    add(draft.read(path) ?? '', extname(path).slice(1), {
      path,
      isBlock: false,
      isScoped,
      isLoaded: true,
      ...how,
    })
  }

  function readFile(path: string): void {
    const text = draft.read(path) ?? ''
    for (const { specifier } of findImports(text, path)) {
      const isStyle =
        styleExtension.test(specifier.replace(/\?url$/, '')) ||
        /^[\w@].*\/(css|styles?)(\/|$)/.test(specifier)
      if (isStyle) follow(specifier, dirname(path))
    }
    if (/\.[cm]?[jt]sx?$/.test(path)) return

    for (const [, attributes, css = '', link] of text.matchAll(styleTag)) {
      const linked = link && /\bstylesheet\b/.test(link) && attribute(link, 'href')
      const target = linked || (attributes && attribute(attributes, 'src'))
      if (target) follow(target, dirname(path))
      else if (attributes !== undefined && css.trim()) {
        const isScoped = path.endsWith('.astro')
          ? !attributes.includes('is:global')
          : /\s(scoped|module)\b/.test(attributes)
        add(css, attribute(attributes, 'lang') ?? 'css', {
          path,
          isBlock: true,
          isScoped,
          isLoaded: true,
        })
      }
    }
  }

  source.pages.forEach(readFile)
  source.listed.forEach((target) => follow(target, draft.root))
  const [stylesheets, others] = [true, false].map((isStyle) =>
    files.filter((file) => styleExtension.test(file) === isStyle),
  )
  new Set([...source.entries, ...(others ?? [])]).forEach(
    (file) => source.pages.includes(file) || readFile(file),
  )
  // A server's template, or a plugin, can load these in ways of its own.
  stylesheets?.forEach((file) => follow(file, draft.root, { isLoaded: false }))
  return { sheets, unread: [...unread], layers: [...layers] }
}

/** Whether a sheet holds only fonts or an icon font, which are no part of how a page is laid out. */
export function holdsOnlyFonts({ facts }: Sheet): boolean {
  const { rules, atRules, imports } = facts
  const hasFonts = atRules.includes('@font-face') || imports.some(({ target }) => isFont(target))
  const glyphs = rules.filter(
    ({ declarations }) =>
      declarations.has('content') || declarations.has('font-family') || declarations.has('font'),
  )
  return (
    (hasFonts || rules.length > 20) &&
    imports.every(({ target }) => isFont(target)) &&
    rules.every(({ reach, tags }) => reach === 'class' || tags.join() === 'i') &&
    glyphs.length * 2 >= rules.length
  )
}

/** Whether an address or a specifier is that of a font or a set of icons. */
export function isFont(target: string): boolean {
  return /font|icon|typeface|typekit|\bmdi\b|rsms\.me/i.test(target)
}
