import { dirname, join, relative, sep } from 'node:path'
import { ancestors, isInside } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../project/records.ts'
import type { FetchedItem } from '../../registry/client.ts'
import type { ItemFile } from '../../registry/schema.ts'
import { locateFile, placeAside, placeFile, usualSlot, type Place } from './placement.ts'

/** The place of an installed file. */
export function placeOf(project: Project, file: FileRecord): Place {
  const path = locateFile(project, file)
  const aside = placeAside(project, file.slot)
  if (aside?.path === path) return aside
  const isAway = file.movedFrom && file.movedFrom !== project.draft.relative(path)
  return { path, slot: file.slot, movedFrom: isAway ? file.movedFrom : undefined }
}

/** The place of a file that is not installed. It joins the item's others, wherever they are. */
export function newPlace(
  project: Project,
  item: FetchedItem,
  record: ItemRecord | undefined,
  file: ItemFile,
): Place {
  const { draft } = project
  const typescript = record?.form.typescript ?? project.config.typescript
  const inLanguage = (path: string): string =>
    typescript ? path : path.replace(/(?<!\.d)\.ts$/, '.js')
  const usual = placeFile(project, item, file)
  const slot = usual.slot && { ...usual.slot, name: inLanguage(usual.slot.name) }
  const others = record?.files.map((each) => placeOf(project, each)) ?? []
  if (slot && others.some((each) => usualSlot(each.slot)?.alias === slot.alias))
    return placeAside(project, slot)!

  const present = others
    .filter(({ path }) => draft.exists(path))
    .map((each) => ({ ...each, home: draft.absolute(each.movedFrom ?? each.path) }))
  const sibling = present.find((each) => each.slot?.alias === slot?.alias)
  const home =
    slot && sibling?.slot
      ? join(sibling.home.slice(0, -sibling.slot.name.length), slot.name)
      : inLanguage(usual.path)
  const path = alongWith(present, home)
  return { path, slot, movedFrom: path === home ? undefined : draft.relative(home) }
}

/** Where `home` would be, had it gone with most of the files of the nearest folder that has any. */
export function alongWith(files: { home: string; path: string }[], home: string): string {
  for (const folder of files.length > 0 ? ancestors(dirname(home)) : []) {
    const destinations = files
      .filter((file) => isInside(folder, file.home))
      .map((file) => {
        const [now, below] = [dirname(file.path), relative(folder, dirname(file.home))]
        return below && now.endsWith(sep + below) ? now.slice(0, -below.length - 1) : now
      })
    if (destinations.length === 0) continue
    const isOfMost = (each: string): boolean =>
      destinations.filter((other) => other === each).length * 2 > destinations.length
    const hasMoves = files.some((file) => file.home !== file.path)
    return join((hasMoves && destinations.find(isOfMost)) || folder, relative(folder, home))
  }
  return home
}
