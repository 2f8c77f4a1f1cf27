import { basename, dirname } from 'node:path'
import { isInside, relativePath } from '../../project/paths.ts'
import type { ComponentOptions } from '../../transform/component-options.ts'
import { exportedNames } from '../../transform/names.ts'
import type { Importers } from './importers.ts'
import type { Survey } from './survey.ts'

/** The same for every spelling of a component's name. */
export function flat(name: string): string {
  return name.replace(/[^a-z\d*]/gi, '').toLowerCase()
}

export function isComponentFile(path: string): boolean {
  return /\.(vue|[jt]sx)$/.test(path)
}

function wordsOf(name: string): string[] {
  return name
    .split(/[-_./ ]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/)
    .filter(Boolean)
    .map(flat)
}

/** Nuxt's name for a file: its folders, but for those that its own name starts with. */
function pathPrefixed(folders: string[], stem: string): string {
  const own = wordsOf(stem).join('/')
  const repeated = folders.findIndex((_, at) =>
    `${own}/`.startsWith(`${folders.slice(at).flatMap(wordsOf).join('/')}/`),
  )
  return flat([...(repeated < 0 ? folders : folders.slice(0, repeated)), stem].join(''))
}

export interface ComponentNames {
  /** The names that the app's tools give a file, as far as their configs can be read. */
  usual: string[]
  /** The names that other settings would give it. */
  possible: string[]
}

/** The flat names under which a component, or the `index` that exports some, is auto-imported. */
export function componentNames(
  survey: Survey,
  { isNuxt, hasComponents }: Importers,
  { prefixes, dropsPaths }: ComponentOptions,
  path: string,
): ComponentNames {
  const declared = prefixes.flatMap((prefix) => (prefix === undefined ? [] : flat(prefix)))
  const prefixed = (names: string[], starts: string[]): string[] =>
    starts.flatMap((start) => names.map((name) => start + name))

  const parts = relativePath(survey.homeOf(path), dirname(path)).split('/')
  const top = parts.indexOf('components')
  const folders = parts.slice(top + 1).filter((part) => !/^\(.*\)$/.test(part))
  const own = basename(path).replace(/(\.(client|server|global|island))*\.\w+$/, '')
  const isVibe = isInside(survey.project.targets.vibe.folder, path)

  if (!isComponentFile(path) && own === 'index') {
    // shadcn-nuxt registers what each folder's `index` exports.
    const names = exportedNames(survey.text(path), path)
      .filter((name) => /^[A-Z]/.test(name))
      .map(flat)
    const usual = isNuxt && !isVibe ? prefixed(names, declared.length > 0 ? declared : ['ui']) : []
    return { usual, possible: prefixed(names, ['', 'ui', ...declared]) }
  }

  const stem = own === 'index' ? (folders.pop() ?? parts.at(-1)!) : own
  const names = [...folders.keys(), folders.length].map((at) => folders.slice(at))
  const possible = names.flatMap((some) => [pathPrefixed(some, stem), flat(some.join('') + stem)])
  const isShort =
    isVibe || hasComponents || dropsPaths || /^(global|content|mdc)$/.test(folders[0] ?? '')
  const usual = [
    ...(isNuxt && top >= 0 ? [pathPrefixed(folders, stem)] : []),
    ...(isShort && (isVibe || top >= 0) ? [flat(stem)] : []),
  ]
  const everyPossible = [
    ...prefixed(possible, ['', ...declared]),
    ...declared.map((prefix) => pathPrefixed([prefix], stem)),
  ]
  // Any script in `components` is one to Nuxt, though few are meant so.
  return { usual, possible: isComponentFile(path) ? everyPossible : [] }
}
