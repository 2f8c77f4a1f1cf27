import { dirname, join } from 'node:path'
import { isTailwind, type CssRule } from '../../transform/css-facts.ts'
import { isSourceFile, styleExtension } from '../../transform/scripts.ts'
import type { Mapping } from '../aliases.ts'
import type { App } from '../app.ts'
import type { SourceLayout } from '../bundler.ts'
import { isInside } from '../paths.ts'
import { readableRecords } from '../records.ts'
import { findLibraries, type Library } from './libraries.ts'
import { markupExtension, readMarkup, type Markup } from './markup.ts'
import { holdsOnlyFonts, isFont, readAppStyles, type AppStyles, type Sheet } from './sheets.ts'
import { Starter } from './starters.ts'

/** How an app is styled, leaving aside what Vibe has put in it. */
export interface Look extends AppStyles {
  /** The sheet that imports the app's own Tailwind. */
  tailwind?: Sheet
  /** The stylesheet of an isolated set-up. */
  isolated?: Sheet
  libraries: Library[]
  /** Every stylesheet that was seen to be loaded, Vibe's included. */
  loaded: string[]
  /** The sheets that have a say in the look: no fonts, and nothing that a starter came with. */
  telling: Sheet[]
  /** The app's pages and components, without a starter's samples. */
  pages: Markup[]
  /** Those samples too. */
  allPages: Markup[]
}

/** Beside the scripts, where frameworks with a server keep styles and templates. */
const besideSource = ['css', 'sass', 'scss', 'styles', 'stylesheets', 'assets', 'views']

function filesOf({ draft }: App, { folder }: SourceLayout): string[] {
  const parents = folder === draft.root ? [] : [dirname(folder)]
  const others = parents.flatMap((parent) => besideSource.map((name) => join(parent, name)))
  return [...new Set([folder, ...others].flatMap((each) => draft.walk(each)))].filter(
    (path) =>
      (isSourceFile(path) || styleExtension.test(path) || markupExtension.test(path)) &&
      !/\.(test|spec|stories|d)\.\w+$|\b(README|CHANGELOG|LICENSE)[\w.-]*$/.test(path),
  )
}

export interface LookOptions {
  /** The folders and the stylesheet that are Vibe's own. */
  vibes?: string[]
  /** A stylesheet of the app's that the settings name, wherever it is. */
  named?: string
}

export function readLook(
  app: App,
  source: SourceLayout,
  mappings: Mapping[],
  { vibes = [], named: given }: LookOptions,
): Look {
  const installed = new Set(
    readableRecords(app.draft).flatMap(({ files }) =>
      files.map(({ path }) => app.draft.absolute(path)),
    ),
  )
  const isApps = (path: string): boolean =>
    !installed.has(path) && !vibes.some((each) => isInside(each, path))
  const files = [...filesOf(app, source), ...(given ? [given] : [])].filter(isApps)

  const styles = readAppStyles(app, source, mappings, files)
  const isIsolated = ({ facts }: Sheet): boolean =>
    facts.imports.some(({ target }) => target.endsWith('/isolation/shield.css'))
  const sheets = styles.sheets.filter((sheet) => isApps(sheet.path) && !isIsolated(sheet))
  const allPages = [...new Set([...source.pages, ...files])]
    .filter((path) => markupExtension.test(path))
    .map((path) => readMarkup(path, app.draft.read(path) ?? ''))
  const starter = new Starter(allPages)
  const withTailwind = sheets.filter(({ facts }) => facts.imports.some(isTailwind))
  const named = sheets
    .filter(({ isLoaded }) => isLoaded)
    .flatMap(({ path, isForeign, facts }) => [
      ...(isForeign || path.includes('.min.') ? [path.split('node_modules').at(-1) ?? ''] : []),
      ...facts.atRules.filter((rule) => rule.startsWith('@plugin')),
    ])

  return {
    ...styles,
    sheets,
    layers: styles.layers.filter((name) => !/^vibe(-|$)/.test(name)),
    loaded: styles.sheets.filter(({ isLoaded }) => isLoaded).map(({ path }) => path),
    isolated: styles.sheets.find((sheet) => !sheet.isForeign && isIsolated(sheet)),
    tailwind: withTailwind.find(({ isLoaded }) => isLoaded) ?? withTailwind[0],
    libraries: findLibraries(app, [...styles.unread, ...named]),
    telling: sheets.filter((sheet) => !holdsOnlyFonts(sheet) && !starter.hasSheet(sheet)),
    pages: allPages.filter((page) => !starter.hasPage(page)),
    allPages,
  }
}

export interface PlacedRule extends CssRule {
  sheet: Sheet
}

/** The rules that can reach any element of a page, each with the layer that it ends up in. */
export function globalRules(sheets: Sheet[]): PlacedRule[] {
  return sheets
    .filter(
      ({ isScoped, isLoaded, facts }) => !isScoped && (isLoaded || facts.imports.some(isTailwind)),
    )
    .flatMap((sheet) =>
      sheet.facts.rules.map((rule) => ({ ...rule, sheet, layer: sheet.layer ?? rule.layer })),
    )
}

/** What the app sets on its root, body or mount point, in light mode and at any size. The last wins. */
export function pageValue(look: Look, property: RegExp, selector: RegExp): string | undefined {
  return globalRules(look.sheets)
    .filter((rule) => !rule.isConditional && selector.test(rule.selector))
    .sort((a, b) => Number(a.layer === undefined) - Number(b.layer === undefined))
    .flatMap(({ declarations }) => [...declarations].filter(([name]) => property.test(name)))
    .at(-1)?.[1]
}

/** Whether all of the app's CSS could be read, so that what it does not say is known too. */
export function isFullyRead({ sheets, unread }: Look): boolean {
  return (
    unread.every(isFont) && sheets.every(({ fault, path }) => !fault && !/\.(sass|styl)/.test(path))
  )
}

/** The root font size in pixels, if it is fixed and can be told. */
export function rootFontSize(look: Look): number | undefined {
  const value = pageValue(look, /^font(-size)?$/, /^(html|:root)$/)
  if (value === undefined) return isFullyRead(look) ? 16 : undefined
  const [, amount, unit = ''] =
    /(?:^|^[^(]*\s)(\d*\.?\d+)(px|%|r?em|pt)(?=$|[\s/])/.exec(value) ?? []
  const pixels = Number(amount) * ({ 'px': 1, '%': 0.16, 'pt': 4 / 3 }[unit] ?? 16)
  // A smaller one is a unit for a script that scales the page, and not a size of text.
  return pixels >= 4 && pixels <= 32 ? Number(pixels.toFixed(3)) : undefined
}

/** Whether a tool other than Tailwind makes the app's utilities, and reads its `@apply`. */
export function hasOwnUtilities({ libraries }: Look): boolean {
  return libraries.some(({ tailwind }) => tailwind === 'replaces')
}
