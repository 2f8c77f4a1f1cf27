import { basename, dirname, extname, join, posix } from 'node:path'
import { relativeImport } from '../../../project/paths.ts'
import type { Project } from '../../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../../project/records.ts'
import { findImports, rewriteImports } from '../../../transform/imports.ts'
import { newPlace } from '../../placing/item-places.ts'
import type { Layout, PlacedFile, PlacedItem } from '../../placing/layout.ts'
import { isOutdated } from '../../tracking/outdated.ts'
import { locateFile, type Place } from '../../placing/placement.ts'
import { renderItem } from '../../rendering/render.ts'
import { renderUpstream, type Upstream } from '../../rendering/upstream.ts'
import { pairFiles } from './pairs.ts'

/** An installed item, with upstream's files matched to its own. */
export interface Pairing {
  item: PlacedItem
  record: ItemRecord
  /** For the source of each of upstream's files, the installed file that it carries on. */
  pairs: Map<string, FileRecord>
  warnings: string[]
  upstream?: Promise<Upstream>
}

/** Upstream's version of a paired item. It is rendered once, and only if it is asked for. */
export function upstreamOf(layout: Layout, pairing: Pairing): Promise<Upstream> {
  return (pairing.upstream ??= renderUpstream(layout, pairing.item, pairing.record))
}

/**
 * Finds the files that upstream has renamed in the items `ids`, and gives each its place in the
 * layout. That comes before any item is updated, since the others' imports depend on it.
 */
export async function followRenames(layout: Layout, ids: Set<string>): Promise<Pairing[]> {
  const { project } = layout
  const pairings: Pairing[] = []
  for (const item of layout.items) {
    const { record } = item
    if (!record || !ids.has(item.id)) continue
    // Compared as the project has them, since a prefix or JavaScript changes much of the text.
    const pairs = isOutdated(project, record, item.revision)
      ? pairFiles(
          record.files,
          (await renderItem(layout, item)).files.map((file) => ({
            ...file,
            path: project.draft.relative(file.path),
          })),
        )
      : new Map(record.files.map((file) => [file.source, file]))
    const pairing: Pairing = { item, record, pairs, warnings: [] }
    for (const file of item.files) Object.assign(file, placeFor(project, pairing, file))
    pairings.push(pairing)
  }
  return pairings
}

/** The place of a file whose name used to be another's, or which had another name. */
function placeFor(
  project: Project,
  pairing: Pairing,
  file: PlacedFile,
): Partial<Place> | undefined {
  const { draft } = project
  const { item, record, pairs } = pairing
  const old = pairs.get(file.source)
  const namesake = record.files.find(({ source }) => source === file.source)
  if (old === namesake) return undefined

  const listed = item.item.files![item.files.indexOf(file)]!
  const usual = { movedFrom: undefined, ...newPlace(project, item, record, listed) }
  if (!old || old.content === null) return usual

  const from = locateFile(project, old)
  const place = { ...usual, ...usersChoice(project, old, usual) }
  if (place.path === from || !draft.exists(place.path)) return place
  if (
    !draft.exists(from) ||
    [...pairs.values()].some((each) => locateFile(project, each) === place.path)
  )
    return place

  const [now, wanted] = [from, place.path].map((path) => draft.relative(path))
  if (!isOneFile(project, from, place.path)) {
    pairing.warnings.push(
      `Upstream renamed ${now} to ${wanted}, where you have another file. It keeps its name, and takes updates there.`,
    )
  }
  return { ...place, path: from, movedFrom: place.movedFrom ?? wanted }
}

/** A name or a folder that the user chose outlasts upstream's, and a deleted file gets no new name. */
function usersChoice(project: Project, old: FileRecord, usual: Place): Partial<Place> | undefined {
  const { draft } = project
  const from = locateFile(project, old)
  if (from === usual.path) return undefined
  if (!draft.exists(from))
    return draft.exists(usual.path) ? undefined : { path: from, movedFrom: old.movedFrom }
  if (!old.movedFrom) return undefined

  const hasOwnName = basename(old.movedFrom) !== basename(from)
  const name = hasOwnName
    ? basename(from, extname(from)) + extname(usual.path)
    : basename(usual.path)
  const hasOwnFolder = posix.dirname(old.movedFrom) !== posix.dirname(draft.relative(from))
  const path = join(dirname(hasOwnFolder ? from : usual.path), name)
  const home = usual.movedFrom ?? draft.relative(usual.path)
  return { path, movedFrom: draft.relative(path) === home ? undefined : home }
}

/** Whether the disk takes two spellings for one file. Git there would not see a change of name. */
function isOneFile({ draft }: Project, a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase() && !draft.list(dirname(b)).includes(basename(b))
}

/** A file's text for another folder. Upstream mends the imports that are in the base; these are the rest. */
export function withOwnImportsMoved(text: string, base: string, from: string, to: string): string {
  if (dirname(from) === dirname(to)) return text
  const upstreams = new Set(findImports(base, from).map(({ specifier }) => specifier))
  return rewriteImports(text, from, (specifier) =>
    specifier.startsWith('.') && !upstreams.has(specifier)
      ? relativeImport(dirname(to), join(dirname(from), specifier))
      : specifier,
  )
}
