import { basename, dirname, join, resolve } from 'node:path'
import { doubted, imported, type Evidence } from './evidence.ts'
import { isRelative, type Resolver } from './resolver.ts'
import { unlessBroken, type Survey } from './survey.ts'

/** Their configs list files to check or to pass over, which need not exist. */
const checkers =
  /^\.?(eslint|prettier|stylelint|oxlint|knip|lint-staged|cspell|tailwind)(rc|\.config)?\./

/** Without a query, a fragment or webpack's loaders. */
function plain(specifier: string): string {
  return specifier.replace(/^.*!/, '').replace(/(?<=.)[?#].*/, '')
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return value && typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : []
}

/** The uses in which a file writes a path. */
export function usesByPath(survey: Survey, resolver: Resolver, file: string): Evidence[] {
  const { imports, styleImports, strings } = survey.references(file)

  function ofImport(written: string, isStyle: boolean): Evidence[] {
    // To webpack's style loaders, `~name` is what a script calls `name`.
    const specifier = isStyle ? plain(written).replace(/^~(?=[\w@])/, '') : plain(written)
    const paths = resolver.pathsOf(specifier, file)
    if (isStyle) paths.push(resolve(dirname(file), specifier))
    const reached = paths.flatMap((path) => resolver.candidatesAt(path, isStyle))
    if (reached.length > 0 || isRelative(specifier)) return reached.map(imported)

    const alike = resolver.candidatesEndingAs(specifier, file, isStyle)
    if (alike.length === 0 || resolver.isForeign(specifier, file)) return []
    if (paths.some((path) => resolver.isSource(path))) return []
    return alike.map((path) => doubted(path, `its import of '${written}' could not be followed`))
  }

  function ofString(written: string): Evidence[] {
    const text = plain(written)
    if (text.length > 300 || !resolver.endsAsCandidate(text)) return []
    const hasExtension = /\w\.[a-z]+$/i.test(text)
    // A lone word is no path, and `/docs/badge` is a route.
    if (!hasExtension && !/^[^/].*\//.test(text)) return []
    if (/[*\0]|:\/\//.test(text)) return []

    const bases = [dirname(file), ...survey.homesOf(file)]
    const paths = [...resolver.pathsOf(text, file), ...bases.map((base) => join(base, text))]
    const reached = paths.flatMap((path) => resolver.candidatesAt(path))
    const isOpen =
      reached.length === 0 &&
      hasExtension &&
      /\w\/\w/.test(text) &&
      !paths.some((path) => resolver.isSource(path))
    const alike = isOpen ? resolver.candidatesEndingAs(text.replace(/^(\.\.?\/)+/, '/'), file) : []
    const named = alike.length > 0 && !resolver.isForeign(text, file) ? alike : reached
    return named.map((path) => doubted(path, `it has the path '${written}'`))
  }

  if (basename(file) === 'package.json') {
    const manifest = unlessBroken(() => survey.project.draft.readJson(file)) ?? {}
    const { exports, main, module } = manifest as Record<string, unknown>
    return stringsIn([exports, main, module]).flatMap((entry) =>
      resolver
        .candidatesAt(resolve(dirname(file), entry))
        .map((path) => doubted(path, `it exports '${entry}'`)),
    )
  }
  return [
    ...[...imports].flatMap((specifier) => ofImport(specifier, false)),
    ...[...styleImports].flatMap((specifier) => ofImport(specifier, true)),
    ...(checkers.test(basename(file)) ? [] : [...strings].flatMap(ofString)),
  ]
}
