import { dirname, join, resolve, sep } from 'node:path'
import { findImports } from '../transform/imports.ts'
import { isScriptFile, isSourceFile } from '../transform/scripts.ts'
import { resolveAlias, type Mapping } from './aliases.ts'
import { findModule } from './config-files.ts'
import type { Draft } from './draft.ts'
import type { Framework } from './framework.ts'
import { ancestors, isInside } from './paths.ts'
import type { Setup } from './setup.ts'
import { isAppFolder } from './workspace.ts'

/** A script that the build starts from, and the one that starts Vue for it. They may be one. */
export interface Start {
  input: string
  entry: string
}

/** The path that an import names, with no guess at its extension. */
export function importedPath(
  mappings: Mapping[],
  from: string,
  specifier: string,
): string | undefined {
  const plain = specifier.replace(/\?.*/, '')
  return plain.startsWith('.')
    ? resolve(dirname(from), plain)
    : resolveAlias(mappings, plain)?.folder
}

/** The files that a page loads, by tag or from a script within it. */
export function linkedFrom(
  draft: Draft,
  page: string,
  root: string,
  mappings: Mapping[],
): string[] {
  const html = (draft.read(page) ?? '').replace(/<!--[\s\S]*?-->/g, '')
  const tags = html.matchAll(/<(?:script|link)\b[^>]*?\s(?:src|href)\s*=\s*["']?([^"'\s>?#]+)/gi)
  return [
    ...[...tags].map(([, path = '']) => path),
    ...findImports(html, page).map(({ specifier }) => specifier),
  ]
    .filter((path) => !/^(\w+:|\/\/)/.test(path))
    .flatMap((path) => {
      const plain = join(path.startsWith('/') ? root : dirname(page), path)
      return (
        findModule(draft, plain) ??
        findModule(draft, importedPath(mappings, page, path) ?? plain) ??
        []
      )
    })
}

function specifiersOf(draft: Draft, file: string): string[] {
  return findImports(draft.read(file) ?? '', file).map(({ specifier }) => specifier)
}

/** Whether a script renders on the server only. */
function isServerEntry(draft: Draft, file: string): boolean {
  const isServerSide = specifiersOf(draft, file).some((name) =>
    /server-renderer$|^@inertiajs\/(vue3\/)?server$|^h3$/.test(name),
  )
  return isServerSide && !draft.read(file)?.includes('.mount(')
}

function startsVue(draft: Draft, file: string): boolean {
  const text = isScriptFile(file) ? (draft.read(file) ?? '') : ''
  const calls =
    /(?<!function\s+)\b(create(SSR|Inertia|Vapor)?App|ViteSSG)\s*[(<]|\bcreate(SSR)?App\s+as\b/
  return calls.test(text) && !isServerEntry(draft, file)
}

const deepestStart = 3

/** The nearest script to `input` that starts Vue, following its imports. */
function entryBehind(draft: Draft, input: string, mappings: Mapping[]): string | undefined {
  const seen = new Set([input])
  let level = [input]
  for (let depth = 0; depth <= deepestStart; depth++) {
    const entry = level.find((file) => startsVue(draft, file))
    if (entry) return entry
    level = level
      .flatMap((file) =>
        specifiersOf(draft, file).flatMap((name) => importedPath(mappings, file, name) ?? []),
      )
      .flatMap((path) => findModule(draft, path) ?? [])
      .filter((file) => isScriptFile(file) && !seen.has(file) && seen.add(file))
  }
  return undefined
}

const notTheApp =
  /(^|\/)(__\w+__|tests?|spec|e2e|cypress|playwright|stories|fixtures|tmp|out)\/|\.(test|spec|stories|story|cy|d|min)\./

/** The project's files, without its tests and the other apps and packages within it. */
export function ownFiles(draft: Draft, folder = draft.root): string[] {
  const verdicts = new Map<string, boolean>()
  const isForeign = (each: string): boolean => {
    if (!verdicts.has(each))
      verdicts.set(each, isAppFolder(draft, each) || draft.exists(join(each, 'package.json')))
    return verdicts.get(each) ?? false
  }
  return draft
    .walk(folder)
    .filter(
      (file) =>
        /\.([cm]?[jt]sx?|vue)$/.test(file) &&
        !notTheApp.test(file.slice(folder.length).replaceAll(sep, '/')),
    )
    .filter(
      (file) =>
        !ancestors(dirname(file)).some(
          (each) => each !== folder && isInside(folder, each) && isForeign(each),
        ),
    )
}

/** The scripts that start Vue, for when no config says which the build starts from. */
function searchStarts(draft: Draft, folder: string, mappings: Mapping[]): Start[] {
  const files = ownFiles(draft, folder)
  const starters = files.filter((file) => startsVue(draft, file))
  if (starters.length <= 1) return starters.map((file) => ({ input: file, entry: file }))

  // A helper that mounts a toast starts Vue too, but something imports it.
  const imported = new Set(
    files.flatMap((file) =>
      specifiersOf(draft, file).flatMap(
        (name) => importedPath(mappings, file, name)?.replace(/\.[jt]s$/, '') ?? [],
      ),
    ),
  )
  const roots = starters.filter(
    (file) =>
      !imported.has(file.replace(/\.\w+$/, '')) &&
      !imported.has(file.replace(/[\\/]index\.\w+$/, '')),
  )
  return (roots.length > 0 ? roots : starters.slice(0, 1)).map((file) => ({
    input: file,
    entry: file,
  }))
}

/** Where Vue is started: behind the build's inputs, or failing that wherever a search finds it. */
export function findStarts(
  draft: Draft,
  { tool }: Framework,
  setup: Setup,
  inputs: string[],
  mappings: Mapping[],
  given: string | undefined,
): Start[] {
  const scripts = [...new Set(inputs)].filter(
    (file) => isSourceFile(file) && !isServerEntry(draft, file),
  )
  const plain = scripts.map((input) => ({ input, entry: input }))
  // These start Vue themselves, and load the app's script.
  if (tool === 'quasar' || tool === 'vitepress') return plain

  const declared = scripts.flatMap((input) => {
    const entry = entryBehind(draft, input, mappings)
    return entry ? [{ input, entry }] : []
  })
  if (declared.length > 0 && !setup.hasMoreInputs) return declared
  const found = searchStarts(
    draft,
    given ?? setup.folder ?? (isInside(draft.root, setup.root) ? setup.root : draft.root),
    mappings,
  )
  return declared.length + found.length > 0 ? [...declared, ...found] : plain.slice(0, 1)
}
