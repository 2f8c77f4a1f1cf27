import { findOwners } from '../../project/auto-imports/owners.ts'
import { readAutoImports } from '../../project/auto-imports/setup.ts'
import { isInside } from '../../project/paths.ts'
import { exportedNames } from '../../transform/names.ts'
import type { Bindings } from '../../transform/references/bindings.ts'
import { isScriptFile } from '../../transform/scripts.ts'
import { autoImported, doubted, unbound, type Evidence } from './evidence.ts'
import type { Importers } from './importers.ts'
import type { Resolver } from './resolver.ts'
import { groupBy, lazy, memoize, unlessBroken, type Survey } from './survey.ts'

/** Gives a function that finds the functions, values and types which a file uses with no path. */
export function nameFinder(
  survey: Survey,
  resolver: Resolver,
  importersOf: (file: string) => Importers,
): (file: string, bindings: () => Bindings) => Evidence[] {
  const { project, candidates } = survey
  const { draft } = project
  const exportsOf = memoize((path) => exportedNames(survey.text(path), path))
  const exporters = lazy(() => groupBy([...candidates].filter(isScriptFile), exportsOf))
  const setup = lazy(() => unlessBroken(() => readAutoImports(project)))

  /** The candidates whose exports are globals. */
  const scanned = lazy(() => {
    const declared = (setup()?.generated ?? []).flatMap(({ from }) => resolver.candidatesAt(from))
    return new Set([...declared, ...[...candidates].filter((path) => setup()?.scans(path))])
  })
  const otherOwners = lazy(() => {
    const known = setup()
    return known ? findOwners(draft, known, [...exporters().keys()], candidates) : new Map()
  })
  /** The names that another app's own scripts export. */
  const exportedAt = memoize((home) => {
    const mentions = (path: string): boolean =>
      [...survey.references(path).scriptNames].some((name) => exporters().has(name))
    const scripts = survey.sources.filter(
      (path) => isScriptFile(path) && survey.homeOf(path) === home && !candidates.has(path),
    )
    return new Set(scripts.filter(mentions).flatMap(exportsOf))
  })

  return (file, bindings) => {
    const { scriptNames, templateNames, virtual } = survey.references(file)
    const importers = importersOf(file)
    const isOwn = survey.homeOf(file) === draft.root
    if (!importers.hasValues && !(isOwn && setup()?.generated.length)) return []

    function ofName(name: string, isInScript: boolean): Evidence[] {
      const paths = exporters().get(name)?.filter(importers.reaches) ?? []
      if (paths.length === 0) return []
      const bound = isInScript ? bindings().all : bindings().values
      if (!virtual.imports.has(name) && bound.has(name)) return []
      if (!isOwn && exportedAt(survey.homeOf(file)).has(name)) return []

      const sure = paths.filter((path) => scanned().has(path))
      if (sure.length > 0) return sure.map((path) => autoImported(path, `\`${name}\``))
      if (name in globalThis || (isOwn && otherOwners().has(name))) return []
      // A template also sees props and loop variables, which are seldom called.
      if (!isInScript && !survey.text(file).includes(`${name}(`)) return []
      return paths
        .filter((path) => !(isOwn && isInside(project.targets.vibe.folder, path)))
        .map((path) => unbound(path, `\`${name}\``))
    }

    return [
      ...[...scriptNames].flatMap((name) => ofName(name, true)),
      ...[...templateNames].flatMap((name) => ofName(name, false)),
      ...(virtual.imports.has('*') ? [...scanned()] : []).map((path) =>
        doubted(path, "it imports all of '#imports'"),
      ),
    ]
  }
}
