import { dirname, join, resolve } from 'node:path'
import {
  declaredComponents,
  readComponentOptions,
  type ComponentOptions,
} from '../../transform/component-options.ts'
import { isScriptFile } from '../../transform/scripts.ts'
import { componentNames, flat, isComponentFile } from './component-names.ts'
import type { Importers } from './importers.ts'
import type { Resolver } from './resolver.ts'
import { groupBy, isGenerated, lazy, memoize, type Survey } from './survey.ts'

/** What the names of components mean in one app. */
export interface Components {
  /** Whether a tool imports them. */
  isAutomatic: boolean
  hasGlobals: boolean
  /** The candidates that a name stands for, and those that it only may. */
  ownersOf: (tag: string) => { sure: string[]; maybe: string[] }
  /** The candidates with a name that fits a pattern, such as `Vibe*`. */
  matching: (pattern: string) => string[]
}

/** The components that an app's tools know of, by flat name. */
interface Offers {
  options: ComponentOptions
  /** Files of any kind, or packages, as the app's last run declared them. */
  declared: Map<string, string[]>
  /** Files of any kind. */
  usual: Map<string, string[]>
  /** Candidates alone. */
  possible: Map<string, string[]>
}

const nuxtDeclarations = ['.nuxt', 'node_modules/.cache/nuxt/.nuxt'].flatMap((folder) => [
  `${folder}/components.d.ts`,
  `${folder}/types/components.d.ts`,
])

/** Gives a function that tells the components of the app in a folder. */
export function componentsIn(
  survey: Survey,
  resolver: Resolver,
  importersOf: (file: string) => Importers,
): (home: string) => Components {
  const { candidates } = survey
  const isCandidate = (path: string): boolean => candidates.has(path)
  const declarations = lazy(() =>
    groupBy(
      survey.sources.filter(
        (path) => path.endsWith('.d.ts') && isGenerated(path, survey.text(path)),
      ),
      (path) => [survey.homeOf(path)],
    ),
  )
  const registered = lazy(() =>
    groupBy(
      survey.sources.filter((path) => survey.text(path).includes('.component(')),
      (path) => [...survey.references(path).registered].map(flat),
    ),
  )
  const components = lazy(() =>
    groupBy(
      survey.sources.filter((path) => isComponentFile(path) && !isCandidate(path)),
      (path) => [survey.homeOf(path)],
    ),
  )

  function declaredAt(home: string): Map<string, string[]> {
    const { draft } = survey.project
    const files = [
      ...(declarations().get(home) ?? []),
      ...nuxtDeclarations.map((path) => join(home, path)),
    ]
    const entries = files.flatMap((file) =>
      declaredComponents(survey.text(file)).flatMap(([name, from]) => {
        const paths = from.startsWith('.')
          ? [resolve(dirname(file), from)]
          : resolver.pathsOf(from, file)
        const reached = paths.flatMap((path) => resolver.candidatesAt(path))
        // The declarations may be older than a file's removal.
        const isThere =
          !from.startsWith('.') ||
          from.includes('node_modules') ||
          paths.some((path) => draft.exists(path) || resolver.isSource(path))
        const owners = reached.length > 0 ? reached : isThere ? [from] : []
        return owners.map((owner) => ({ name: flat(name), owner }))
      }),
    )
    return new Map(
      [...groupBy(entries, ({ name }) => [name])].map(([name, some]) => [
        name,
        some.map(({ owner }) => owner),
      ]),
    )
  }

  function offersAt(home: string): Offers {
    const importers = importersOf(join(home, 'file'))
    const settings = importers.configs.map((path) => readComponentOptions(survey.text(path), path))
    const options = {
      prefixes: settings.flatMap(({ prefixes }) => prefixes),
      dropsPaths: settings.some(({ dropsPaths }) => dropsPaths),
      hasGlobals: settings.some(({ hasGlobals }) => hasGlobals),
    }
    const ours = [...candidates].filter(
      (path) => (isComponentFile(path) || isScriptFile(path)) && importers.reaches(path),
    )
    const others = survey
      .homesOf(join(home, 'file'))
      .flatMap((each) => components().get(each) ?? [])
    const namesOf = memoize((path) => componentNames(survey, importers, options, path))
    return {
      options,
      declared: declaredAt(home),
      usual: groupBy([...ours, ...others], (path) => namesOf(path).usual),
      possible: groupBy(ours, (path) => namesOf(path).possible),
    }
  }

  return memoize((home) => {
    const { isNuxt, hasComponents } = importersOf(join(home, 'file'))
    const offers = offersAt(home)
    const isAutomatic = isNuxt || hasComponents || offers.declared.size > 0

    function ownersOf(tag: string): { sure: string[]; maybe: string[] } {
      const name =
        [flat(tag), flat(tag).replace(/^lazy/, '')].find((each) =>
          [offers.declared, offers.usual, offers.possible].some((names) => names.has(each)),
        ) ?? flat(tag)
      const usual = offers.usual.get(name) ?? []
      const near = usual.filter((path) => survey.homeOf(path) === home)
      const known = offers.declared.get(name) ?? (near.length > 0 ? near : usual)
      if (isAutomatic && known.length > 0) return { sure: known.filter(isCandidate), maybe: [] }
      if (registered().has(name)) return { sure: [], maybe: [] }

      const hasAnyPrefix = offers.options.prefixes.includes(undefined)
      const ends = hasAnyPrefix ? [...name].map((_, at) => name.slice(at)) : [name]
      const maybe = ends.map((end) => offers.possible.get(end)).find(Boolean) ?? []
      return { sure: [], maybe }
    }

    const matching = memoize((pattern) => {
      const fits = new RegExp(`^${flat(pattern).replace(/^lazy/, '').replaceAll('*', '.*')}$`)
      return [...offers.declared, ...offers.usual]
        .filter(([name]) => isAutomatic && fits.test(name))
        .flatMap(([, paths]) => paths.filter(isCandidate))
    })
    return { isAutomatic, hasGlobals: offers.options.hasGlobals, ownersOf, matching }
  })
}
