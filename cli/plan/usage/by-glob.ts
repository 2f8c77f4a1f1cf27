import { posix } from 'node:path'
import { Minimatch } from 'minimatch'
import { isInside, relativePath } from '../../project/paths.ts'
import type { Glob } from '../../transform/references/types.ts'
import { doubted, type Evidence } from './evidence.ts'
import { folded, isRelative, spellingsOf, tailsOf, type Resolver } from './resolver.ts'
import type { Survey } from './survey.ts'

type Test = (candidate: string) => boolean

const options = { dot: true, nocase: true }

/** The uses in which a file takes whatever fits a pattern. `isWebpack` lets a variable span folders. */
export function usesByGlob(
  survey: Survey,
  resolver: Resolver,
  file: string,
  isWebpack: boolean,
): Evidence[] {
  function testOf(written: string, { base, filter, isComputed }: Glob): Test {
    const pattern =
      base && isRelative(written) ? posix.join(base, written).replace(/^(?![./])/, './') : written
    // The folder stays out of the pattern, since its own path may hold a bracket.
    const [start = ''] = /^([^*?[{(]*\/)?/.exec(pattern) ?? []
    const rest = pattern.slice(start.length)
    const globs = [rest, ...(isComputed && isWebpack ? [rest.replace('*', '**/*')] : [])]
    const matchers = globs.map((glob) => new Minimatch(glob, options))

    function fits(path: string): boolean {
      // A computed import may leave the extension to the bundler.
      const names = isComputed ? spellingsOf(`/${path}`).map((each) => each.slice(1)) : [path]
      const withoutExtension = path.replace(/(\/index)?\.\w+$/, '')
      return (
        names.some((name) => matchers.some((matcher) => matcher.match(name))) &&
        (!filter || [path, withoutExtension].some((name) => filter.test(`./${name}`)))
      )
    }

    const homes = start ? [] : survey.homesOf(file)
    const folders = [...resolver.pathsOf(start || './', file), ...homes]
      .filter((folder) => survey.project.draft.isFolder(folder))
      .flatMap((folder) => [folder, survey.real(folder)])
    if (folders.length > 0 || isRelative(start)) {
      return (candidate) => {
        const places = [candidate, survey.real(candidate)]
        return folders.some((folder) =>
          places.some((place) => isInside(folder, place) && fits(relativePath(folder, place))),
        )
      }
    }
    if (resolver.isForeign(start, file)) return () => false

    // The alias cannot be followed, so any folder that ends in the same way may be meant.
    const ends = /^[^/]*\/$/.test(start) ? [''] : tailsOf(start)
    return (candidate) => {
      const parts = candidate.replaceAll('\\', '/').split('/')
      return parts.some((_, at) => {
        const folder = `${folded(parts.slice(0, at).join('/'))}/`
        return ends.some((end) => folder.endsWith(`/${end}`)) && fits(parts.slice(at).join('/'))
      })
    }
  }

  return survey.references(file).globs.flatMap((glob) => {
    const [wanted, unwanted] = [false, true].map((isNegative) =>
      glob.patterns
        .filter((pattern) => pattern.startsWith('!') === isNegative)
        .map((pattern) => ({ pattern, test: testOf(pattern.replace(/^!/, ''), glob) })),
    )
    return [...survey.candidates].flatMap((path) => {
      const match = wanted!.find(({ test }) => test(path))
      if (!match || unwanted!.some(({ test }) => test(path))) return []
      const what = glob.isComputed ? 'computed path' : 'glob'
      return doubted(path, `its ${what} '${match.pattern}' matches`)
    })
  })
}
