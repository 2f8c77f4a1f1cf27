import { dirname, isAbsolute, join, resolve } from 'node:path'
import type { Mapping } from '../../project/aliases.ts'
import { pathFrom } from '../../project/conventions.ts'
import { Draft } from '../../project/draft.ts'
import { detectFramework } from '../../project/framework.ts'
import { readManifest } from '../../project/manifest.ts'
import { mappedPaths } from '../../project/package-files.ts'
import type { Project } from '../../project/project.ts'
import { readSetup } from '../../project/setup.ts'
import { configPath, pathsBase, solutionTsconfig, tsconfigsFor } from '../../project/tsconfig.ts'
import { partsOf } from '../../transform/config/read.ts'
import { is, memberOf } from '../../transform/config/values.ts'
import { unlessBroken } from './survey.ts'

/** The paths that a specifier may stand for, under one kind of alias. */
export type Alias = (specifier: string) => string[]

export const conditions = ['source', 'development', 'browser', 'import', 'require', 'types']

function ofMapping({ prefix, folder }: Mapping): Alias {
  return (specifier) =>
    `${specifier}/`.startsWith(prefix) ? [join(folder, specifier.slice(prefix.length))] : []
}

/** Every target of every pattern, exact ones too, and `baseUrl`. */
function typeScriptAliases(draft: Draft): Alias[] {
  const configs = [...tsconfigsFor(draft, draft.absolute('src')), solutionTsconfig(draft) ?? []]
  return configs.flat().map((config) => (specifier) => {
    const targets = Object.entries(config.paths?.patterns ?? {}).flatMap(([pattern, paths]) => {
      const [before = '', after] = pattern.split('*')
      const fits =
        after === undefined
          ? specifier === pattern
          : specifier.startsWith(before) && specifier.endsWith(after)
      if (!fits) return []
      const middle = specifier.slice(before.length, specifier.length - (after ?? '').length)
      return [paths].flat().map((path) => String(path).replace('*', () => middle))
    })
    return [
      ...targets.map((path) => configPath(pathsBase(config), dirname(config.file), path)),
      ...(config.baseUrl ? [join(config.baseUrl, specifier)] : []),
    ]
  })
}

function bundlerAliases(draft: Draft): Alias[] {
  const { config, mappings, root } = readSetup(draft, detectFramework(draft))
  const patterns = partsOf(config).flatMap((entry): Alias[] => {
    if (!is(entry, 'table')) return []
    const [find, replacement] = [memberOf(entry, 'find'), memberOf(entry, 'replacement')]
    if (!is(find, 'pattern') || typeof replacement !== 'string') return []
    return [
      (specifier) => {
        const path = specifier.replace(find.pattern, replacement)
        if (path === specifier) return []
        return [isAbsolute(path) ? pathFrom(draft, root, path) : resolve(root, path)]
      },
    ]
  })
  const fromRoot: Alias = (specifier) => (specifier.startsWith('/') ? [join(root, specifier)] : [])
  return [...mappings.map(ofMapping), ...patterns, fromRoot]
}

function packageAliases(draft: Draft): Alias[] {
  const imports = readManifest(draft, draft.root)?.imports
  return [
    (specifier) =>
      specifier.startsWith('#')
        ? mappedPaths(imports, specifier, conditions).map((path) => draft.absolute(path))
        : [],
  ]
}

/** All the aliases of the app or package in `home`. They may disagree, and then each counts. */
export function aliasesAt(project: Project, home: string): Alias[] {
  const isOwn = home === project.draft.root
  const draft = isOwn ? project.draft : new Draft(home)
  return [
    ...(isOwn ? project.mappings.map(ofMapping) : []),
    ...[typeScriptAliases, bundlerAliases, packageAliases].flatMap(
      (read) => unlessBroken(() => read(draft)) ?? [],
    ),
  ]
}
