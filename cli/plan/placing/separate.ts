import { posix } from 'node:path'
import { VibeError } from '../../errors.ts'
import { moduleName } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { baseOf } from '../../project/records.ts'
import { rewriteImports } from '../../transform/imports.ts'
import { exportedNames } from '../../transform/names.ts'
import { claimsByPath, claimsIn } from '../ownership/claims.ts'
import { dependentsOf } from '../ownership/dependents.ts'
import type { PlacedFile, PlacedItem } from './layout.ts'
import { inSlotOf, type Place } from './placement.ts'
import { isCopyOf, occupantOf } from './set-aside.ts'
import { hasCn, isUtils } from './slots.ts'

/** A file that has a path already. One with no `id` is the user's. */
interface Occupant {
  id?: string
  path: string
  source?: string
  content: string
}

const namespaceOf = (id: string): string => id.slice(0, id.lastIndexOf('/') + 1)

/** A text without what changes as it is installed. */
const gistOf = (content: string, path: string): string =>
  rewriteImports(content, path, () => '').replace(/[\s'";,]/g, '')

/** Whether one module can stand in for another. */
function covers(code: Pick<Occupant, 'content' | 'path'>, other: typeof code): boolean {
  const names = exportedNames(code.content, code.path)
  return exportedNames(other.content, other.path).every((name) => names.includes(name))
}

/**
 * Finds another place for each new file of another registry's that only happens to have the path of
 * some other file. One that is meant to be that file, or to replace it, stays to claim the path.
 */
export async function separateFiles(
  project: Project,
  items: PlacedItem[],
  replacing: string[],
): Promise<void> {
  const { draft } = project
  const claims = claimsByPath(project)
  const planned = new Map<string, Occupant>()
  const take = ({ id }: PlacedItem, { path, source, content }: PlacedFile): void =>
    void planned.set(moduleName(path), { id, path, source, content })

  function occupant(path: string): Occupant | undefined {
    if (planned.has(moduleName(path))) return planned.get(moduleName(path))
    const file = occupantOf(draft, path)
    const claim =
      file && claims.get(file)?.find((each) => each.content !== null && !each.isOverridden)
    if (claim) return { ...claim, path: file, content: baseOf(claim)! }
    return file ? { path: file, content: draft.read(file) ?? '' } : undefined
  }

  function mustMove(item: PlacedItem, file: PlacedFile, other: Occupant | undefined): boolean {
    const isHelper = file.slot?.alias === 'lib' || file.slot?.alias === 'composables'
    const isPart = item.item.type !== 'registry:lib' && item.files.length > 1
    // The app may yet get the `lib/utils` that every other item takes `cn` from.
    if (!other) return isUtils(file.slot) && isPart && !hasCn(file.content)
    if (other.id === item.id) return other.path === file.path
    if (gistOf(other.content, other.path) === gistOf(file.content, file.source)) return false

    if (!other.id) {
      if (!isHelper || (replacing.includes(item.id) && !isPart)) return false
      if (replacing.includes(item.id)) return !covers(file, other)
      return !covers(other, file) && (isPart || !isCopyOf(file.content, other.content))
    }
    const isLaterVersion =
      namespaceOf(other.id) === namespaceOf(item.id) && other.source === file.source
    if (file.slot?.alias === 'ui') return false
    return !((isLaterVersion || dependentsOf(items, other.id).has(item.id)) && covers(file, other))
  }

  for (const item of items) {
    const known = new Set(claimsIn(item.record).map(({ source }) => source))
    const listed = item.item.files ?? []
    const isMovable = (file: PlacedFile, at: number): boolean =>
      item.source.namespace !== '' && !known.has(file.source) && !listed[at]?.target
    const movable = item.files.filter(isMovable)

    for (const file of item.files.filter((each) => !movable.includes(each))) {
      const other = planned.get(moduleName(file.path))
      if (other?.id === item.id && other.path === file.path && other.content !== file.content)
        throw twoForOnePath(item.id, other.source, file.source, draft.relative(file.path))
      take(item, file)
    }
    for (const file of movable) {
      const other = occupant(file.path)
      if (other?.id === item.id && other.source === file.source) {
        if (other.content === file.content) continue
        throw twoForOnePath(item.id, other.source, file.source, draft.relative(file.path))
      }
      if (mustMove(item, file, other)) {
        const usual = draft.relative(file.path)
        const isFree = ({ path }: Place): boolean => {
          const there = occupant(path)
          // A copy is its own, from before its record was lost.
          return (
            !there ||
            (!there.id && gistOf(there.content, path) === gistOf(file.content, file.source))
          )
        }
        for (const place of otherPlaces(project, item, file)) {
          if (!isFree(place)) continue
          Object.assign(file, place, { movedFrom: undefined })
          break
        }
        const whose =
          other?.id === item.id
            ? 'another of its files'
            : other?.id
              ? `a file of ${other.id}`
              : 'your own'
        if (other)
          (item.detours ??= []).push(
            `${item.id} has ${draft.relative(file.path)}, because ${usual} is ${whose}.`,
          )
      }
      take(item, file)
    }
  }
}

/** Places of the item's own, the nearest first. There is no end to them. */
function* otherPlaces(project: Project, item: PlacedItem, file: PlacedFile): Generator<Place> {
  const { alias, name } = file.slot!
  const folders = posix
    .dirname(file.source)
    .split('/')
    .filter((part) => !/^(\.|lib|hooks|composables|components)$/.test(part))
  const component = item.files.find(
    ({ path, slot }) => path.endsWith('.vue') && slot?.name.includes('/'),
  )?.slot
  const home =
    component && alias !== 'ui' && alias !== 'components'
      ? { alias: component.alias, folder: component.name.replace(/\/.*/, '') }
      : { alias, folder: item.item.name }
  const below = name.startsWith(`${home.folder}/`) ? name.slice(home.folder.length + 1) : name
  const under = (...parts: string[]): Place =>
    inSlotOf(project, home.alias, posix.join(...parts, below))

  yield under(home.folder)
  for (let depth = 1; depth <= folders.length; depth++)
    yield under(home.folder, ...folders.slice(-depth))
  for (let number = 2; ; number++) yield under(`${home.folder}-${number}`)
}

function twoForOnePath(
  id: string,
  one: string | undefined,
  other: string,
  path: string,
): VibeError {
  return new VibeError(
    'same-path',
    `${id} has two different files for ${path}: ${one} and ${other}.`,
    "Tell the registry's owner.",
  )
}
