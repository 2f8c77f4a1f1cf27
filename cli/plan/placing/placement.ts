import { basename, dirname, join, posix } from 'node:path'
import type { AliasName } from '../../project/config.ts'
import { detectFramework } from '../../project/framework.ts'
import { isNuxt4 } from '../../project/nuxt.ts'
import { isInside } from '../../project/paths.ts'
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

/** The folders that Nuxt 4 keeps beside `app/`. */
const nuxtRootFolders = /^(server|public|shared|modules|layers|content|i18n)\//
const nuxtAppFolders = /^app\/(pages|layouts|components|composables|lib|utils|assets)\//

export function inSlotOf({ targets }: Project, alias: AliasName, name: string): Place {
  return { path: join(targets[alias].folder, name), slot: { alias, name } }
}

function sourceFolderOf({ draft, mappings, targets }: Project): string {
  const usual = dirname(targets.components.folder)
  const { folder } = mappings.find(({ prefix }) => prefix === '@/' || prefix === '~/') ?? {}
  if (isInside(draft.root, usual)) return usual
  // The components are in another package, which is no place for the app's pages.
  return folder && isInside(draft.root, folder)
    ? folder
    : draft.absolute(draft.isFolder('src') ? 'src' : '.')
}

function placeTarget(project: Project, given: string): Place {
  const { draft } = project
  const target = cleanItemPath(given)
  if (/^(~~?|@@)\//.test(target)) return { path: draft.absolute(target.replace(/^.*?\//, '')) }

  const sourceFolder = sourceFolderOf(project)
  // A target that was written for Nuxt 4 starts at its `app/`.
  const isForNuxt4 = nuxtAppFolders.test(target) && !draft.isFolder(join(sourceFolder, 'app'))
  const inSource = target
    .replace(/^src\//, '')
    .replace(/^app\//, isForNuxt4 || basename(sourceFolder) === 'app' ? '' : '$&')
  const [start, alias] = targetAliases.find(([pattern]) => pattern.test(inSource)) ?? []
  if (start && alias) return inSlotOf(project, alias, inSource.replace(start, ''))

  const belowSrc = target.replace(/^src\/(?=server\/)/, '')
  if (nuxtRootFolders.test(belowSrc)) {
    const { name, root } = detectFramework(draft)
    const isNewLayout = isNuxt4(project) || basename(sourceFolder) === 'app'
    if (name === 'nuxt' ? isNewLayout : target.startsWith('public/'))
      return { path: join(root, belowSrc) }
  }
  return { path: join(sourceFolder, inSource.replace(/^@\/?/, '')) }
}

/** Names that say nothing away from the component that they serve. */
const genericName = /^(index|utils?|helpers?|types|constants|context|config|data)\.\w+$/

/** For a helper that its registry keeps among components: its place beside the nearest of them. */
function placeBeside(project: Project, fetched: FetchedItem, path: string): Place | undefined {
  const parts = path.split('/')
  const isAmongComponents = parts.some((part) => part === 'components' || part === 'ui')
  if (!isAmongComponents && !genericName.test(parts.at(-1) ?? '')) return undefined

  const [nearest] = (fetched.item.files ?? [])
    .filter(
      (each) =>
        /\.(vue|[jt]sx)$/.test(each.path) && (each.type ?? fetched.item.type) !== 'registry:lib',
    )
    .map((each) => ({
      file: each,
      folder: posix.dirname(each.path.replaceAll('\\', '/').replace(/^\.\//, '')),
    }))
    .filter(({ folder }) => path.startsWith(`${folder}/`))
    .sort((a, b) => b.folder.length - a.folder.length)
  const below = nearest && path.slice(nearest.folder.length + 1)
  // A `lib` folder at the top of a block is meant for the app's.
  if (!below || (parts.includes('lib') && !/(^|\/)(components|ui)(\/|$)/.test(nearest.folder)))
    return undefined

  const { path: component, slot } = placeFile(project, fetched, nearest.file)
  return slot
    ? inSlotOf(project, slot.alias, posix.join(slot.name, '..', below))
    : { path: join(component, '..', below) }
}

/** Where a file of an item goes in a project that does not have it yet. */
export function placeFile(project: Project, fetched: FetchedItem, file: ItemFile): Place {
  // With a target, the path is only the file's name in its registry.
  const name = posix.basename(file.path.replaceAll('\\', '/'))
  if (file.target)
    return placeTarget(
      project,
      file.target.replace(/[\\/]$/, () => `/${name}`),
    )
  const isHelper =
    (file.type ?? fetched.item.type) === 'registry:lib' && fetched.source.namespace !== ''
  return (
    (isHelper && placeBeside(project, fetched, cleanItemPath(file.path))) ||
    placeByType(project, fetched, file)
  )
}

/** The place that a file's type gives it, which is where other files expect to import it from. */
export function placeByType(
  project: Project,
  { item, source }: FetchedItem,
  file: ItemFile,
): Place {
  const path = cleanItemPath(file.path)
  const itemName = posix.basename(item.name)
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
    ((item.files?.length ?? 0) > 1 || /(^|\/)index\.\w+$/.test(path)) &&
    (alias === 'ui' || item.type === 'registry:block' || below.length === parts.length)
  const fromItemFolder =
    below.length === parts.length ? parts.slice(parts.lastIndexOf(itemName) + 1 || -1) : below
  const hasFolder = below.length < parts.length && below.length > 1
  const name = needsFolder && !hasFolder ? [item.name, ...fromItemFolder] : fromItemFolder
  return inSlotOf(project, isOwn && isComponent ? 'vibe' : alias, name.join('/'))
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
