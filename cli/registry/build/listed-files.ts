import { dirname, isAbsolute, join, resolve, win32 } from 'node:path'
import * as v from 'valibot'
import { toLf } from '../../project/text-file.ts'
import { isUrl } from '../redact.ts'
import type { Item } from '../schema.ts'
import type { EntryReporter, SourceFile } from './entries.ts'
import type { Declaration } from './includes.ts'
import type { Complain } from './report.ts'
import { entrySchema } from './schema.ts'
import type { SourceTree } from './source-text.ts'

function diskPath({ draft }: SourceTree, { file, isIncluded }: Declaration, path: string): string {
  return resolve(isIncluded ? dirname(file) : draft.root, path.replaceAll('\\', '/'))
}

/** Reads the files that an entry lists. They are served with paths from the registry's root. */
export function listedFiles(
  tree: SourceTree,
  item: Item,
  declaration: Declaration,
  report: EntryReporter,
): SourceFile[] {
  const { draft } = tree
  const { faultInEntry: fault, warnInEntry: warn } = report

  return (item.files ?? []).flatMap((file, index, all) => {
    const given = file.path.replaceAll('\\', '/')
    const named = `"files.${index}.path" ${given}`
    const type = file.type ?? item.type
    const disk = diskPath(tree, declaration, given)

    if (!file.target && (type === 'registry:file' || type === 'registry:page'))
      fault(`"files.${index}.target" is missing, and a ${type} needs one`)
    if (file.target && (win32.isAbsolute(file.target) || file.target.split(/[\\/]/).includes('..')))
      warn(
        `"files.${index}.target" ${file.target} will be refused by \`vibe add\`; start it with ~/ or a folder of the app`,
      )
    if (
      all.slice(0, index).some(({ path, target }) => path === file.path && target === file.target)
    ) {
      warn(`${named} is listed twice, and is served once`)
      return []
    }

    let content: string | undefined
    if (isUrl(given)) fault(`${named} is a URL, and should be a file in the registry's folder`)
    else if (tree.isOutside(disk)) fault(`${named} is outside the registry's folder`)
    else if (tree.exists(disk)) content = tree.read(disk, report.fault)
    else if (file.content !== undefined) content = toLf(file.content)
    else if (draft.isFolder(disk)) fault(`${named} is a folder; list each of its files`)
    else fault(`${named} does not exist`)
    if (content === undefined) return []

    if (file.content && toLf(file.content) !== content)
      warn(`"files.${index}.content" is left out, since ${given} is on disk and differs`)
    const isAsGiven =
      !declaration.isIncluded && !isAbsolute(given) && !given.split('/').includes('..')
    return [{ ...file, path: isAsGiven ? given : draft.relative(disk), type, disk, content }]
  })
}

/** Whether an entry lists a file whose text neither it nor the disk has. */
export function lacksContent(tree: SourceTree, item: Item, declaration: Declaration): boolean {
  return (item.files ?? []).some(
    ({ path, content }) => content === undefined && !tree.exists(diskPath(tree, declaration, path)),
  )
}

/**
 * An entry of an index that some tool has built already, made whole from the item beside it. Such
 * an index has no contents, and may lack other fields.
 */
export function withBuiltItem<Fields extends Item>(
  tree: SourceTree,
  item: Fields,
  declaration: Declaration,
  complain: Complain,
): Fields {
  const file = join(dirname(declaration.file), `${item.name}.json`)
  const built = tree.isOutside(file) ? undefined : parseItem(tree.read(file, complain))
  if (built?.name !== item.name) return item

  const files = item.files?.map((each) => ({
    ...built.files?.find(({ path }) => path === each.path),
    ...each,
  }))
  const vibe = built.meta?.vibe ?? item.meta?.vibe
  return {
    ...built,
    ...item,
    files: files ?? built.files,
    meta: { ...built.meta, ...item.meta, vibe },
  }
}

function parseItem(text = ''): Item | undefined {
  try {
    return v.parse(entrySchema, JSON.parse(text))
  } catch {
    // Any other file may have the item's name. The entry's own faults are then reported.
    return undefined
  }
}
