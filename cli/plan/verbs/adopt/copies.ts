import { basename, dirname, join } from 'node:path'
import type { FileHistory } from '../../../project/file-history.ts'
import { isInside } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import { toItemName } from '../../../registry/names.ts'
import { isSourceFile } from '../../../transform/scripts.ts'
import { bagOf, likeness } from '../../../transform/word-bag.ts'
import type { PlacedFile, PlacedItem } from '../../placing/layout.ts'
import { nameKey } from './names.ts'

/** A file of the app's that may be a copy of one of an item's. */
export interface Copy {
  path: string
  /** The `nameKey` of each name that it has had, the present one first. */
  names: string[]
}

/** From this likeness on, a file under another name is the same file. */
const sameFile = 0.75

const itemAt = (path: string): string => toItemName(basename(dirname(path)))

/** The files that are in the ui folder, or once were, by the item that their folder was named for. */
export function findCopies({ draft, targets }: Project, history: FileHistory): Map<string, Copy[]> {
  const ui = targets.ui.folder
  const isInItem = (path: string): boolean =>
    isInside(ui, dirname(path)) ? dirname(path) !== ui : /^ui$/i.test(basename(join(path, '../..')))
  const isOwn = (path: string): boolean => isInside(draft.root, path) && draft.exists(path)
  const present = draft.walk(ui).filter(isSourceFile)
  const moved = history
    .paths()
    .filter(
      (path) => !isInside(ui, path) && isOwn(path) && history.pathsOf(path).slice(1).some(isInItem),
    )

  const copies = new Map<string, Copy[]>()
  for (const path of [...present, ...moved]) {
    const paths = [...new Set([path, ...history.pathsOf(path)])]
    const items = paths.filter(isInItem).map(itemAt)
    // A lone file, such as `ui/Button.vue`, is named for its item.
    if (dirname(path) === ui) items.push(toItemName(basename(path).replace(/\.\w+$/, '')))
    for (const item of new Set(items))
      copies.set(item, [...(copies.get(item) ?? []), { path, names: paths.map(nameKey) }])
  }
  copies.delete('index')
  return copies
}

/**
 * The app's copy of each of an item's files: at its own path, by a name that it has or had, or by
 * its content. `taken` are the paths that other files have claimed, and gains these.
 */
export function pairFiles(
  { draft }: Project,
  item: PlacedItem,
  copies: Copy[],
  taken: Set<string>,
): Map<PlacedFile, string> {
  const pairs = new Map<PlacedFile, string>()
  const free = (): Copy[] => copies.filter(({ path }) => !taken.has(path))
  function pairBy(find: (file: PlacedFile) => string | undefined): void {
    for (const file of item.files.filter((each) => !pairs.has(each))) {
      const path = find(file)
      if (!path || taken.has(path)) continue
      pairs.set(file, path)
      taken.add(path)
    }
  }
  const named = (file: PlacedFile, depth: number): string | undefined =>
    free().find(({ names }) => names.slice(0, depth).includes(nameKey(file.source)))?.path

  pairBy((file) => draft.find(['.ts', '.js'].map((end) => file.path.replace(/\.[jt]s$/, end))))
  pairBy((file) => named(file, 1))
  pairBy((file) => named(file, Infinity))
  return pairs
}

/** The file that a leftover copy is under another name, if one stands out by its content. */
export function namesake(text: string, files: PlacedFile[], path: string): PlacedFile | undefined {
  const bag = bagOf(text)
  const [best, second] = files
    .filter((file) => file.source.endsWith('.vue') === path.endsWith('.vue'))
    .map((file) => ({ file, alike: likeness(bag, bagOf(file.content)) }))
    .sort((a, b) => b.alike - a.alike)
  return best && best.alike >= sameFile && best.alike !== second?.alike ? best.file : undefined
}
