import { dirname, join, posix } from 'node:path'
import { VibeError } from '../../errors.ts'
import { importThrough } from '../../project/aliases.ts'
import { moduleName, relativeImport } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import { readRecord, type ItemRecord } from '../../project/records.ts'
import { toLf } from '../../project/text-file.ts'
import type { ResolvedItem } from '../../registry/resolve.ts'
import { newPlace, placeOf } from './item-places.ts'
import { claimsIn } from '../ownership/claims.ts'
import { placeByType, placeFile, usualSlot, type Place } from './placement.ts'
import { occupantOf, setAside } from './set-aside.ts'
import { existingUtils, hasCn, importsCn, isUtils, keyOf, slotOf } from './slots.ts'

export interface PlacedFile extends Place {
  /** Its path in the registry item. */
  source: string
  content: string
  /** For another registry's file: the slot of its type, by which others may import it. */
  knownAs?: Place['slot']
}

export interface PlacedItem extends ResolvedItem {
  record?: ItemRecord
  files: PlacedFile[]
  /** What to tell the user of files that had to go elsewhere than their registry expects. */
  detours?: string[]
  /** Why a new item goes in Vibe's own folder, and not in its usual one. */
  asideBecause?: string
}

/** Where every file of some items is or will be, and so how each imports the others. */
export class Layout {
  readonly project: Project
  readonly items: PlacedItem[]
  /** The ids of the items that the user named. */
  readonly named: Set<string>
  /** The paths to which a planned file is not the only claim. */
  readonly contested = new Set<string>()
  readonly #bySlot = new Map<string, PlacedFile>()
  readonly #bySource = new Map<string, PlacedFile>()
  readonly #byId: Map<string, PlacedItem>

  /** With `overwrite`, the named items are to be written over whatever is there. */
  static async of(
    project: Project,
    items: ResolvedItem[],
    named: string[],
    overwrite = false,
  ): Promise<Layout> {
    const placed = items.map((item) => place(project, item))
    const replacing = overwrite ? named : []
    if (mayCollide(project, placed))
      await (await import('./separate.ts')).separateFiles(project, placed, replacing)
    await setAside(project, placed, replacing)
    return new Layout(project, placed, named)
  }

  private constructor(project: Project, items: PlacedItem[], named: string[]) {
    this.project = project
    this.items = items
    this.named = new Set(named)
    this.#byId = new Map(items.map((item) => [item.id, item]))
    for (const { files, source } of this.items) {
      for (const file of files) {
        this.#bySource.set(`${source.namespace} ${moduleName(file.source)}`, file)
        const slot = usualSlot(file.slot) ?? file.slot
        if (slot) this.#bySlot.set(keyOf(slot), file)
      }
    }
  }

  /** The file that an import in a registry's source means, if it is among these items. */
  target(specifier: string, item: PlacedItem, from?: PlacedFile): PlacedFile | undefined {
    const bySource = (path: string): PlacedFile | undefined => {
      const name = moduleName(path.replace(/\/$/, ''))
      return (
        item.files.find((file) => moduleName(file.source) === name) ??
        this.#bySource.get(`${item.source.namespace} ${name}`)
      )
    }
    if (specifier.startsWith('.'))
      return from && bySource(posix.join(posix.dirname(from.source), specifier))

    const slot = slotOf(specifier, item)
    // A registry's paths may start at its root, above the folder that its alias stands for.
    const roots = /^[@~]\//.test(specifier) ? ['', 'src/', 'app/'] : []
    const found =
      roots.map((root) => bySource(root + specifier.slice(2))).find(Boolean) ??
      (slot && (this.#knownTo(item, keyOf(slot)) ?? this.#bySlot.get(keyOf(slot))))
    // A `utils.ts` of the item's own is not the one that has `cn`.
    const wantsCn = isUtils(slot) && importsCn(from?.content ?? '', specifier)
    return wantsCn && !hasCn(found?.content ?? '') ? undefined : found
  }

  /** Two items' files can be known by one name. An item means its own, or the nearest that it needs. */
  #knownTo(item: PlacedItem, key: string): PlacedFile | undefined {
    const reached = new Set(item.source.namespace === '' ? [] : [item])
    for (const { files, needs } of reached) {
      const file = files.find(({ knownAs }) => knownAs && keyOf(knownAs) === key)
      if (file) return file
      for (const need of needs.flatMap((id) => this.#byId.get(id) ?? [])) reached.add(need)
    }
    return undefined
  }

  /** What an import in a registry's source becomes in the project. */
  rewrite(specifier: string, item: PlacedItem, from: PlacedFile): string {
    const target = this.target(specifier, item, from)
    if (specifier.startsWith('.')) {
      const stillFits =
        target && moduleName(join(dirname(from.path), specifier)) === moduleName(target.path)
      return !target || (stillFits && !specifier.endsWith('.ts'))
        ? specifier
        : relativeImport(dirname(from.path), moduleName(target.path))
    }
    if (target) return this.importOf(target, from.path)

    const slot = slotOf(specifier, item)
    if (!slot) return specifier
    if (!isUtils(slot)) return `${this.project.config.aliases[slot.alias]}/${slot.name}`
    const cn = this.#bySlot.get('lib cn')
    return (
      existingUtils(this.project, item.record) ?? (cn ? this.importOf(cn, from.path) : specifier)
    )
  }

  /** Whether an installed item, or a file that it imports, has been set aside since it was written. */
  hasMoved(item: PlacedItem): boolean {
    const { files = [], imports = {} } = item.record ?? {}
    const isAside = (file?: Pick<Place, 'slot'>): boolean => !!usualSlot(file?.slot)
    return (
      (item.files.some(isAside) && !files.some(isAside)) ||
      Object.entries(imports).some(
        ([specifier, written]) =>
          isAside(this.target(specifier, item)) &&
          item.files.every((file) => this.rewrite(specifier, item, file) !== written),
      )
    )
  }

  /** Whether the user has moved a file of an installed item, or one that it imports. */
  isRearranged(item: PlacedItem): boolean {
    const imported = Object.keys(item.record?.imports ?? {}).map((each) => this.target(each, item))
    return [...item.files, ...imported].some((file) => file?.movedFrom)
  }

  /** What to tell the user about an item that does not go in its usual place. */
  noteOn({ id, files, asideBecause, detours = [] }: PlacedItem): string[] {
    const file = files.find(({ slot }) => usualSlot(slot))
    if (!file || !asideBecause) return detours
    const folder = this.project.draft.relative(dirname(file.path))
    return [`${id} is in ${folder}/, to be imported from there, because ${asideBecause}.`]
  }

  /** How the file at `from` imports a placed file. */
  importOf({ path, slot }: Place, from: string): string {
    const { targets, mappings } = this.project
    const candidates = slot ? [targets[slot.alias].mapping, ...mappings] : mappings
    return (
      candidates.map((mapping) => importThrough(mapping, path)).find(Boolean) ??
      relativeImport(dirname(from), moduleName(path))
    )
  }
}

/** Whether a new file of another registry's is bound for a path that may not be its own. */
function mayCollide({ draft }: Project, items: PlacedItem[]): boolean {
  const foreign = items.flatMap(({ source, files, record }) =>
    source.namespace === '' ? [] : files.map((file) => ({ file, record })),
  )
  if (foreign.length === 0) return false
  const all = items.flatMap(({ files }) => files.map(({ path }) => moduleName(path)))
  return (
    new Set(all).size < all.length ||
    foreign.some(
      ({ file, record }) =>
        !record?.files.some(({ source }) => source === file.source) &&
        (isUtils(file.slot) || occupantOf(draft, file.path)),
    )
  )
}

function place(project: Project, resolved: ResolvedItem): PlacedItem {
  const record = readRecord(project.draft, resolved.id)
  const installed = new Map(claimsIn(record).map((file) => [file.source, file]))

  const files = (resolved.item.files ?? []).map((file): PlacedFile => {
    if (file.content === undefined) {
      throw new VibeError(
        'no-content',
        `${resolved.id} lists ${file.path} without its content.`,
        'Use the output of `vibe build`, not its source.',
      )
    }
    const source = file.path.replaceAll('\\', '/')
    const content = toLf(file.content).replace(/^\uFEFF/, '')
    const known = installed.get(source)
    const at = known ? placeOf(project, known) : newPlace(project, resolved, record, file)
    const isForeign = resolved.source.namespace !== ''
    const knownAs = isForeign
      ? (file.target ? placeFile : placeByType)(project, resolved, file).slot
      : undefined
    return { source, content, knownAs, ...at }
  })
  return { ...resolved, record, files, detours: undefined }
}
