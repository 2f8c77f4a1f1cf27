import { isBuiltin } from 'node:module'
import { basename } from 'node:path'
import { detectFramework } from '../../project/framework.ts'
import { splitSpecifier } from '../../project/package-files.ts'
import type { Project } from '../../project/project.ts'
import { bindingsIn } from '../../transform/references/bindings.ts'
import { mayRefer } from '../../transform/references/index.ts'
import { usesByGlob } from './by-glob.ts'
import { nameFinder } from './by-name.ts'
import { usesByPath } from './by-path.ts'
import { tagFinder } from './by-tag.ts'
import { kinds, type Evidence } from './evidence.ts'
import { importersIn } from './importers.ts'
import { Resolver } from './resolver.ts'
import { isConfigFile, lazy, Survey } from './survey.ts'
import type { Usage } from './uses.ts'

export interface Finder extends Usage {
  usesIn: (file: string) => Evidence[]
}

/** Finds what uses `candidates`. It brings parsers with it, so callers load it only when they need it. */
export function usageFinder(project: Project, candidates: string[]): Finder {
  const survey = new Survey(project, candidates)
  const resolver = new Resolver(survey)
  const importersOf = importersIn(survey)
  const usesByTag = tagFinder(survey, resolver, importersOf)
  const usesByName = nameFinder(survey, resolver, importersOf)
  const isWebpack = detectFramework(project.draft).name === 'other'
  const ownHomes = new Set([
    ...survey.homesOf(project.draft.absolute('vibe.json')),
    ...Object.values(project.targets).map(({ folder }) => survey.homeOf(`${folder}/file`)),
  ])

  function usesIn(file: string): Evidence[] {
    const bindings = lazy(() => bindingsIn(survey.references(file).scripts))
    const found = [
      ...usesByPath(survey, resolver, file),
      ...usesByTag(file, bindings),
      ...usesByName(file, bindings),
      ...usesByGlob(survey, resolver, file, isWebpack),
    ].sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))

    const strongest = new Map<string, Evidence>()
    for (const each of found)
      if (each.path !== file && !strongest.has(each.path)) strongest.set(each.path, each)
    return [...strongest.values()]
  }

  function packagesIn(file: string): string[] {
    const { imports, styleImports, strings } = survey.references(file)
    const namesOf = (specifiers: Iterable<string>): string[] =>
      [...specifiers]
        .filter((specifier) => !isBuiltin(specifier))
        .flatMap((each) => splitSpecifier(each.replace(/^(~|npm:)|\?.*/g, ''))?.name ?? [])
    const isPackage = (name: string): boolean => resolver.isForeign(name, file)
    const isLocal = (specifier: string): boolean =>
      resolver.pathsOf(specifier, file).some((path) => resolver.isSource(path))

    const names = [
      ...namesOf([...imports, ...styleImports].filter((each) => isPackage(each) || !isLocal(each))),
      // A config names its modules and plugins in plain strings.
      ...(isConfigFile(file) ? namesOf(strings).filter(isPackage) : []),
    ]
    const home = survey.homeOf(file)
    return [...new Set(names)].filter(
      (name) => ownHomes.has(home) || !resolver.declares(home, name),
    )
  }

  const files = survey.all.filter(
    (path) => mayRefer(path) || basename(path) === 'package.json' || survey.candidates.has(path),
  )
  return { files, usesIn, packagesIn }
}
