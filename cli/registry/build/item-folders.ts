import { basename, dirname, join, posix } from 'node:path'
import type { Item, ItemType } from '../schema.ts'
import type { SourceFile } from './entries.ts'
import type { Declaration } from './includes.ts'
import type { Complain } from './report.ts'
import type { SourceTree } from './source-text.ts'

export const folderOfType: Partial<Record<ItemType, string>> = {
  'registry:ui': 'ui',
  'registry:component': 'ui',
  'registry:block': 'blocks',
  'registry:theme': 'themes',
  'registry:composable': 'composables',
  'registry:hook': 'composables',
  'registry:lib': 'lib',
}

/** Such items land as single files; all others land as a folder. */
export function isFlat(type: ItemType): boolean {
  return ['lib', 'composables'].includes(folderOfType[type] ?? '')
}

/** The folder of an entry that lists no files. An included one's may be by the file that has it. */
export function folderOf(
  { draft }: SourceTree,
  item: Item,
  declaration: Declaration,
  indexFile: string,
): string {
  const usual = join('registry', folderOfType[item.type] ?? 'ui', item.name)
  const near = declaration.isIncluded
    ? [item.name, usual].map((path) => join(dirname(declaration.file), path))
    : []
  return near.find((folder) => draft.isFolder(folder)) ?? join(dirname(indexFile), usual)
}

const notCopied = /^(\..*|README\.md|demos|__\w+__|.*\.(test|spec)(-d)?\.\w+)$/

export interface FolderContext {
  tree: SourceTree
  namespace: string
  /** Every path that is or holds an item's folder or an included file. An item's folder may have some. */
  others: Set<string>
}

/** The names of the files that an item takes from its folder. */
export function copiedNames({ tree, others }: FolderContext, folder: string): string[] {
  return tree.draft
    .list(folder)
    .filter((name) => !notCopied.test(name))
    .filter((name) => !others.has(join(folder, name)))
}

export function folderFiles(
  context: FolderContext,
  folder: string,
  item: Item,
  complain: Complain,
): SourceFile[] {
  const { tree, namespace } = context
  return copiedNames(context, folder).flatMap((name): SourceFile[] => {
    const disk = join(folder, name)
    if (!tree.exists(disk)) complain(disk, "an item's folder must be flat, apart from demos/")
    const content = tree.read(disk, complain)
    if (content === undefined) return []
    // These are the paths that shadcn-vue needs in order to put the files in the right place.
    if (!isFlat(item.type)) {
      const path = `registry/${namespace}/ui/${item.name}/${name}`
      return [{ path, type: 'registry:ui', disk, content }]
    }
    const own = name.replace(/^index(?=\.)/, basename(folder))
    const group = posix.dirname(item.name)
    const path = group === '.' ? own : `${folderOfType[item.type]}/${group}/${own}`
    return [{ path, type: item.type, disk, content }]
  })
}
