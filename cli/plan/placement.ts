import { basename, dirname, join } from 'node:path'
import type { AliasName } from '../project/config.ts'
import type { Project } from '../project/project.ts'
import type { FileRecord } from '../project/records.ts'
import type { FetchedItem } from '../registry/client.ts'
import type { ItemFile, ItemType } from '../registry/schema.ts'
import { cleanItemPath } from './safe-path.ts'

export interface Place {
  /** Absolute. */
  path: string
  slot?: FileRecord['slot']
}

const aliasOfType: Partial<Record<ItemType, AliasName>> = {
  'registry:ui': 'ui',
  'registry:lib': 'lib',
  'registry:hook': 'composables',
  'registry:composable': 'composables',
}

/** The folders in a registry's own paths that stand for each alias. */
const folderNames: Partial<Record<AliasName, string[]>> = {
  ui: ['ui'],
  components: ['components'],
  composables: ['composables', 'hooks'],
  lib: ['lib'],
}

const targetAliases: [RegExp, AliasName][] = [
  [/^(@ui|(@\/|@)?components\/ui)\//, 'ui'],
  [/^(@\/|@)?components\//, 'components'],
  [/^(@\/|@)?(composables|hooks)\//, 'composables'],
  [/^(@\/|@)?lib\//, 'lib'],
]

/** Where a file of an item goes in a project that does not have it yet. */
export function placeFile(project: Project, { item, source }: FetchedItem, file: ItemFile): Place {
  const inSlot = (alias: AliasName, name: string): Place => ({
    path: join(project.targets[alias].folder, name),
    slot: { alias, name },
  })
  const path = cleanItemPath(file.path)

  if (file.target) {
    const target = cleanItemPath(file.target)
    if (target.startsWith('~/')) return { path: project.draft.absolute(target.slice(2)) }

    const sourceFolder = dirname(project.targets.components.folder)
    const inSource = target
      .replace(/^src\//, '')
      .replace(/^app\//, basename(sourceFolder) === 'app' ? '' : '$&')
    const [start, alias] = targetAliases.find(([pattern]) => pattern.test(inSource)) ?? []
    return start && alias
      ? inSlot(alias, inSource.replace(start, ''))
      : { path: join(sourceFolder, inSource.replace(/^@\//, '')) }
  }

  const type = file.type ?? item.type
  const alias = aliasOfType[type] ?? 'components'
  const parts = path.split('/')
  const below = parts.slice(
    parts.findLastIndex((part, at) => at < parts.length - 1 && folderNames[alias]?.includes(part)) +
      1,
  )
  const isOwn = source.namespace === ''
  const isComponent = alias === 'ui' || alias === 'components'

  // Every item has an `index.ts`, so files with no folder of their own get the item's.
  const needsFolder =
    isComponent &&
    (item.files?.length ?? 0) > 1 &&
    (alias === 'ui' || item.type === 'registry:block' || below.length === parts.length)
  const fromItemFolder =
    below.length === parts.length ? parts.slice(parts.lastIndexOf(item.name) + 1 || -1) : below
  const hasFolder = below.length < parts.length && below.length > 1
  const name = needsFolder && !hasFolder ? [item.name, ...fromItemFolder] : fromItemFolder
  return inSlot(isOwn && isComponent ? 'vibe' : alias, name.join('/'))
}

/** Where an installed file is now: where it was put, or where a changed alias has taken it. */
export function locateFile({ draft, targets }: Project, { path, slot }: FileRecord): string {
  const recorded = draft.absolute(path)
  const moved = slot && join(targets[slot.alias].folder, slot.name)
  return moved && !draft.exists(recorded) && draft.exists(moved) ? moved : recorded
}
