import { moduleKey } from '../../project/paths.ts'
import { findImports } from '../../transform/imports.ts'
import type { Layout, PlacedItem } from '../placing/layout.ts'
import { locateFile } from '../placing/placement.ts'
import { renderItem } from '../rendering/render.ts'
import { moduleOf } from '../tracking/specifiers.ts'
import { namesAt } from './unmet.ts'

/** What upstream's version of an item imports from another, and the installed version of that lacks. */
export interface Lack {
  item: string
  dependency: string
  /** Exports by their names, and whole files by their imports. */
  names: string[]
}

/** The lacks that `items` would meet in the `outdated` ones. */
export async function lacksOf(
  layout: Layout,
  items: PlacedItem[],
  outdated: PlacedItem[],
): Promise<Lack[]> {
  const { project } = layout
  const installed = outdated.map(({ id, files, record }) => {
    const paths = record?.files.map((file) => locateFile(project, file)) ?? []
    const texts = paths.map((path) => project.draft.read(path) ?? '')
    return {
      id,
      modules: new Set(files.map(({ path }) => moduleKey(path))),
      present: new Set(paths.map(moduleKey)),
      // Words stand in for exports, which a barrel's `export *` would hide.
      words: new Set(texts.join('\n').match(/[\w$]+/g)),
    }
  })

  const lacks: Lack[] = []
  for (const item of items) {
    const needed = installed.filter(({ id }) => item.needs.includes(id))
    const imports = (needed.length > 0 ? (await renderItem(layout, item)).files : []).flatMap(
      ({ path, content }) =>
        findImports(content, path).map((site) => ({
          specifier: site.specifier,
          module: moduleOf(project, site.specifier, path) ?? '',
          names: namesAt(content, site),
        })),
    )
    for (const { id, modules, present, words } of needed) {
      const names = imports
        .filter(({ module }) => modules.has(module))
        .flatMap(({ specifier, module, names }) =>
          present.has(module) ? names.filter((name) => !words.has(name)) : `"${specifier}"`,
        )
      if (names.length > 0)
        lacks.push({ item: item.id, dependency: id, names: [...new Set(names)] })
    }
  }
  return lacks
}

/** A warning for each installed item that is too old for the ones that a command has just written. */
export async function lackWarnings(
  layout: Layout,
  written: PlacedItem[],
  outdated: PlacedItem[],
): Promise<string[]> {
  const lacks = await lacksOf(layout, written, outdated)
  return outdated.flatMap(({ id }) => {
    const own = lacks.filter(({ dependency }) => dependency === id)
    const names = [...new Set(own.flatMap((lack) => lack.names))].join(', ')
    const users = own.map(({ item }) => item).join(', ')
    return own.length > 0
      ? `Your copy of ${id} lacks ${names}, so ${users} will not build until you run \`vibe update ${id}\`.`
      : []
  })
}
