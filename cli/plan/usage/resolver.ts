import { isBuiltin } from 'node:module'
import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path'
import { findModule } from '../../project/config-files.ts'
import { declaredRange, installedFolder, readManifest } from '../../project/manifest.ts'
import { mappedPaths, splitSpecifier } from '../../project/package-files.ts'
import { isScriptFile, styleExtension } from '../../transform/scripts.ts'
import { aliasesAt, conditions, type Alias } from './aliases.ts'
import { groupBy, lazy, memoize, unlessBroken, type Survey } from './survey.ts'

/** macOS and Windows find a file whatever the case of its import. */
export function folded(path: string): string {
  return path.replaceAll('\\', '/').toLowerCase()
}

/** Every way to write a path for a bundler that guesses extensions, `index` and Sass's `_`. */
export function spellingsOf(path: string): string[] {
  const full = folded(path)
  const stem = full.replace(/(\.d)?\.\w+$/, '')
  const stems = [stem, stem.replace(/\/_([^/]+)$/, '/$1')]
  const whole = isScriptFile(full) ? [`${stem}.js`, `${stem}.mjs`, `${stem}.jsx`, `${stem}.ts`] : []
  return [full, ...whole, ...stems, ...stems.map((each) => each.replace(/\/index$/, ''))]
}

/** What may be left of a specifier when its alias is taken off, the longest first. */
export function tailsOf(specifier: string): string[] {
  const name = folded(specifier)
  const tails = [name.replace(/^[@~#$/]+/, ''), name.replace(/^[^/:]*[/:]/, '')]
  if (/^@[^/]+\/[^/]+\/./.test(name)) tails.push(name.split('/').slice(2).join('/'))
  return [...new Set(tails)].filter(Boolean)
}

/** Where an import has no extension, a style means a style, and a script means anything else. */
function isOfKind(file: string, imported: string, isStyle: boolean): boolean {
  return extname(imported) !== '' || styleExtension.test(file) === isStyle
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier)

/** Works out which files a specifier may name. */
export class Resolver {
  readonly #survey: Survey
  readonly #candidates: Map<string, string[]>

  constructor(survey: Survey) {
    this.#survey = survey
    this.#candidates = groupBy([...survey.candidates], (path) => spellingsOf(survey.real(path)))
  }

  readonly #aliases = memoize((home): Alias[] => aliasesAt(this.#survey.project, home))

  readonly #manifest = memoize((home) =>
    unlessBroken(() => readManifest(this.#survey.project.draft, home)),
  )

  readonly #workspace = lazy(() => {
    const manifests = this.#survey.all.filter((path) => basename(path) === 'package.json')
    return groupBy(manifests.map(dirname), (folder) => [this.#manifest(folder)?.name ?? ''])
  })

  readonly #byLastPart = lazy(() =>
    groupBy([...new Set([...this.#survey.all, ...this.#survey.candidates])], (path) =>
      spellingsOf(path).map((each) => basename(each)),
    ),
  )

  readonly #fileAt = memoize((path) => findModule(this.#survey.project.draft, path))

  /** Whether a home's own manifest lists a package. */
  declares(home: string, name: string): boolean {
    return declaredRange(this.#manifest(home), name) !== undefined
  }

  /** Whether a specifier is of a package that is not written here. */
  isForeign(specifier: string, file: string): boolean {
    if (isBuiltin(specifier) || /^(https?|data|virtual|npm|jsr|sass):|^\/\//.test(specifier))
      return true
    const name = splitSpecifier(specifier)?.name
    if (!name || this.#workspace().has(name)) return false
    return (
      this.#survey.homesOf(file).some((home) => this.declares(home, name)) ||
      installedFolder(this.#survey.project.draft, this.#survey.homeOf(file), name) !== undefined
    )
  }

  /** The paths that a specifier in a file may stand for, whether or not anything is there. */
  pathsOf(specifier: string, file: string): string[] {
    if (isRelative(specifier)) {
      const folders = [dirname(file), this.#survey.real(dirname(file))]
      return [...new Set(folders)].map((folder) => resolve(folder, specifier))
    }
    const homes = this.#survey.homesOf(file)
    const pathsAt = (home: string): string[] =>
      this.#aliases(home).flatMap((alias) => alias(specifier))
    // A Nuxt layer or a manual inside an app is built with that app's aliases as well as its own.
    const outer = homes.findIndex((home) => this.#manifest(home))
    return [
      ...(isAbsolute(specifier) ? [specifier] : []),
      ...homes.slice(0, Math.max(outer, 0) + 1).flatMap(pathsAt),
      ...this.#inWorkspace(specifier),
    ]
  }

  #inWorkspace(specifier: string): string[] {
    const { name, subpath = '' } = splitSpecifier(specifier) ?? {}
    return ((name && this.#workspace().get(name)) || []).flatMap((folder) =>
      [...mappedPaths(this.#manifest(folder)?.exports, subpath, conditions), subpath].map((path) =>
        join(folder, path),
      ),
    )
  }

  /** Whether a path leads to a file that a person wrote, as opposed to none or to build output. */
  isSource(path: string): boolean {
    const file = this.#fileAt(path)
    return !!file && [file, this.#survey.real(file)].some((each) => this.#sources().has(each))
  }

  readonly #sources = lazy(() => new Set(this.#survey.all))

  /** The candidates that a path leads to. */
  candidatesAt(path: string, isStyle = false): string[] {
    const spelled = this.#candidates.get(folded(this.#survey.real(path))) ?? []
    const matches = spelled.filter((each) => isOfKind(each, path, isStyle))
    const file = matches.length > 0 && !isStyle && this.#fileAt(path)
    if (!file) return matches
    const { draft } = this.#survey.project
    const real = (each: string): string => folded(this.#survey.real(each))
    return matches.filter((each) => real(each) === real(file) || !draft.exists(each))
  }

  readonly #lastParts = lazy(
    () => new Set([...this.#candidates.keys()].map((key) => basename(key))),
  )

  /** Whether a path's last part could be a candidate's. It spares most strings the disk. */
  endsAsCandidate(path: string): boolean {
    return this.#lastParts().has(basename(folded(path)))
  }

  /** For an alias that cannot be followed: the candidates whose path ends as the specifier does. */
  candidatesEndingAs(specifier: string, file: string, isStyle = false): string[] {
    const home = this.#survey.homeOf(file)
    const owners = this.#workspace().get(splitSpecifier(specifier)?.name ?? '/')
    for (const tail of tailsOf(specifier)) {
      if (!this.endsAsCandidate(tail)) continue
      const matches = this.#endingAs(tail)
        .filter((path) => isOfKind(path, tail, isStyle))
        .filter((path) => !owners || owners.includes(this.#survey.homeOf(path)))
      // Another app in the repository means its own copy.
      const own = matches.filter((path) => this.#survey.homeOf(path) === home)
      const likely = own.length > 0 ? own : matches
      if (likely.length > 0) return likely.filter((path) => this.#survey.candidates.has(path))
    }
    return []
  }

  readonly #endingAs = memoize((tail) =>
    (this.#byLastPart().get(basename(tail)) ?? []).filter((path) =>
      spellingsOf(path).some((each) => each.endsWith(`/${tail}`)),
    ),
  )
}
