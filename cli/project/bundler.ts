import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import { findImports } from '../transform/imports.ts'
import { isScriptFile, styleExtension } from '../transform/scripts.ts'
import { aliasFor, resolveAlias, tsconfigMappings, type Mapping } from './aliases.ts'
import { readApp } from './app.ts'
import { findModule } from './config-files.ts'
import type { Draft } from './draft.ts'
import { findStarts, importedPath, linkedFrom, ownFiles } from './entries.ts'
import { detectFramework, type Framework } from './framework.ts'
import { isInside } from './paths.ts'
import { readMappings } from './project.ts'
import { readSetup, type Setup } from './setup.ts'
import { chooseFolder, refuseUnusableFolder } from './source-folder.ts'
import { tsconfigsFor, type Tsconfig } from './tsconfig.ts'
import { manifestFolder } from './workspace.ts'

/** The aliases that the bundler's config declares, or that the tool or one of its plugins brings. */
export function bundlerMappings(draft: Draft): Mapping[] {
  return readSetup(draft, detectFramework(draft)).mappings
}

export interface SourceLayout {
  /** Where the app's own code is. */
  folder: string
  /** Every script that starts a Vue app in the browser. Nuxt and Astro have none. */
  entries: string[]
  /** The HTML files that the bundler starts from. */
  pages: string[]
  /** The styles that the config names, in order: a file's absolute path, or a package's specifier. */
  listed: string[]
  /** Whether TypeScript checks the folder. */
  isTyped: boolean
  /** A name that is free to become the folder's alias, should it need one. */
  freeAlias: string
}

/** Finds the app's source as its bundler would. `given` is the folder that the user named. */
export async function findSource(
  draft: Draft,
  framework: Framework,
  given?: string,
): Promise<SourceLayout> {
  if (given) refuseUnusableFolder(draft, given)
  const setup = readSetup(draft, framework)
  const setups = [setup, ...framework.otherConfigs.map((file) => readSetup(draft, framework, file))]
  const mappings = [
    ...setup.mappings,
    ...(await readMappings(readApp(draft), given ?? setup.folder)),
  ]

  const named = [
    ...new Set(
      setups.flatMap(({ inputs }) => inputs).flatMap((path) => findModule(draft, path) ?? []),
    ),
  ]
  const pages = named.filter((file) => file.endsWith('.html'))
  const inputs = named.flatMap((file) =>
    pages.includes(file) ? linkedFrom(draft, file, setup.root, mappings) : [file],
  )
  const hasEntries = framework.name !== 'nuxt' && framework.name !== 'astro'
  const starts = hasEntries ? findStarts(draft, framework, setup, inputs, mappings, given) : []

  const folder = given ?? setup.folder ?? chooseFolder(draft, framework, setup, starts, mappings)
  const within = starts.filter(({ input }) => isInside(folder, input))
  // Among starts that were only searched for, those of another folder are another app's.
  const own =
    within.length > 0 && !inputs.some(isScriptFile) ? within : [...new Set([...within, ...starts])]
  const entries = [...new Set(own.map(({ entry }) => entry))]

  const listed = [
    ...setup.styles.map((name) => listedStyle(draft, framework, mappings, name)),
    ...named.filter((file) => styleExtension.test(file)),
  ]

  const [tsconfig] = tsconfigsFor(draft, folder)
  return {
    folder,
    entries,
    pages,
    listed,
    isTyped: isTypeScript(draft, tsconfig, entries),
    freeAlias: freeAlias(draft, folder, setup, mappings, tsconfig),
  }
}

function freeAlias(
  draft: Draft,
  folder: string,
  setup: Setup,
  mappings: Mapping[],
  tsconfig: Tsconfig | undefined,
): string {
  const taken = [...mappings, ...(tsconfig ? tsconfigMappings(tsconfig) : [])]
  // Apps that share a tsconfig cannot all have `@`.
  const isShared = tsconfig && !isInside(draft.root, tsconfig.file)
  const names = [
    ...(isShared ? [`@${basename(draft.root).replace(/[^\w-]/g, '')}`] : []),
    '@',
    '~',
    '@src',
  ]

  // A name may be declared where it cannot be read. The app's imports then show what it means.
  const imports = aliasFor(taken, folder)
    ? []
    : ownFiles(draft).flatMap((file) => findImports(draft.read(file) ?? '', file))
  const meansAnother = (name: string): boolean => {
    const paths = imports
      .filter(({ specifier }) => specifier.startsWith(`${name}/`))
      // A page may be written before the items that it imports have been added.
      .filter(({ specifier }) => !/\/components\/(vibe|ui)\//.test(specifier))
      .map(({ specifier }) => join(folder, specifier.slice(name.length)))
    return paths.length > 0 && !paths.some((path) => findModule(draft, path))
  }
  const isFree = (name: string): boolean =>
    !setup.aliasNames.includes(name) && !resolveAlias(taken, `${name}/x`) && !meansAnother(name)
  return names.find(isFree) ?? '@vibe-src'
}

/** A config above the app may be there for other code, so then the app's own scripts decide. */
function isTypeScript(draft: Draft, tsconfig: Tsconfig | undefined, entries: string[]): boolean {
  const file = tsconfig?.file ?? draft.find([join(manifestFolder(draft), 'tsconfig.json')])
  if (!file || basename(file) === 'jsconfig.json') return false
  return (
    isInside(draft.root, file) ||
    entries.length === 0 ||
    entries.some((entry) => /\.[cm]?tsx?$/.test(entry))
  )
}

function listedStyle(draft: Draft, { root }: Framework, mappings: Mapping[], name: string): string {
  if (isAbsolute(name)) return draft.find([name, join(root, name)]) ?? name
  // Nuxt also has `assets` as an alias, and guesses the extension.
  const path = name.startsWith('.')
    ? resolve(root, name)
    : resolveAlias(mappings, name.replace(/^assets\//, '~/$&'))?.folder
  const ends = ['', '.css', '.scss', '.sass', '.less', '.pcss', '.styl']
  return path ? (draft.find(ends.map((end) => path + end)) ?? path) : name
}

/** The Astro files that render a whole document. */
export function astroShells(draft: Draft, folder: string): string[] {
  return draft
    .walk(folder)
    .filter((file) => file.endsWith('.astro') && /<(html|body)\b/.test(draft.read(file) ?? ''))
}

/** The files that a script imports by path or through an alias. */
export function importsOf(draft: Draft, sourceFolder: string, file: string): string[] {
  const fromTsconfig = tsconfigsFor(draft, sourceFolder).flatMap((each) => tsconfigMappings(each))
  const mappings = [...bundlerMappings(draft), ...fromTsconfig]
  return findImports(draft.read(file) ?? '', file).map(({ specifier }) => {
    // With a query such as `?inline`, the import is not of the file as it is.
    const path = specifier.includes('?') ? undefined : importedPath(mappings, file, specifier)
    if (path) return path
    if (specifier.startsWith('/')) return draft.absolute(`.${specifier}`)
    return /^[~@]\//.test(specifier)
      ? join(sourceFolder, specifier.slice(2))
      : resolve(dirname(file), specifier)
  })
}
