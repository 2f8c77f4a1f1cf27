import { basename, dirname, join } from 'node:path'
import type { AliasName } from '../../project/config.ts'
import type { Project } from '../../project/project.ts'
import type { FileRecord } from '../../project/records.ts'
import type { FetchedItem } from '../../registry/client.ts'
import type { ItemFile, ItemType } from '../../registry/schema.ts'
import { cleanItemPath } from './safe-path.ts'

export interface Place {
  /** Absolute. */
  path: string
  slot?: FileRecord['slot']
  movedFrom?: FileRecord['movedFrom']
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

/** Where a composable or a helper goes when its usual place would get in the app's way. */
export function placeAside({ targets }: Project, slot: Place['slot']): Place | undefined {
  if (slot?.alias !== 'composables' && slot?.alias !== 'lib') return undefined
  const name = `${slot.alias}/${slot.name}`
  return { path: join(targets.vibe.folder, name), slot: { alias: 'vibe', name } }
}

/** The slot that a file had before it was set aside, if it was. */
export function usualSlot(slot: Place['slot']): Place['slot'] {
  const [alias, ...rest] = slot?.alias === 'vibe' ? slot.name.split('/') : []
  return alias === 'composables' || alias === 'lib' ? { alias, name: rest.join('/') } : undefined
}

/**
 * Where an installed file is now: where it was put, where the user has set it aside, or where a
 * changed alias has taken it.
 */
export function locateFile(project: Project, { path, slot }: FileRecord): string {
  const { draft, targets } = project
  const recorded = draft.absolute(path)
  if (!slot || draft.exists(recorded)) return recorded
  const moved = [placeAside(project, slot)?.path ?? [], join(targets[slot.alias].folder, slot.name)]
  return draft.find(moved.flat()) ?? recorded
}

/** Where a file was last known to be. One that the user moved has left its alias behind. */
export function lastSeen(project: Project, file: FileRecord): string {
  return file.movedFrom ? project.draft.absolute(file.path) : locateFile(project, file)
}

/** Whether a file that Vibe wrote has gone, with no word from the user. */
export function isMissing(project: Project, file: FileRecord): boolean {
  const { draft } = project
  if (file.content === null || file.deleted || draft.exists(file.path)) return false
  return !draft.exists(lastSeen(project, file))
}
