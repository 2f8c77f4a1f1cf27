import { baseOf, isOwnId, readableRecords, type FileRecord } from '../../../../project/records.ts'
import { hasMarkers } from '../../../../transform/merge/segments.ts'
import type { Layout } from '../../../placing/layout.ts'
import { locateFile } from '../../../placing/placement.ts'
import { renderItem } from '../../../rendering/render.ts'
import { isOutdated } from '../../../tracking/outdated.ts'
import { upstreamOf, type Pairing } from '../renames.ts'

/** One of upstream's files as the update leaves it. Code may have moved there. */
export interface Home {
  item: string
  /** Absolute. */
  path: string
  content: string
  /** `settled` is a file that this update does not change. An earlier command may have brought it. */
  state: 'new' | 'changed' | 'settled'
  /** Its base before the update. Empty for a new file. */
  previous: string
  /** False if the user's own file is in its place, or their copy is gone or has markers. */
  isOpen: boolean
}

/** An installed file that upstream has changed or dropped. Its texts have today's aliases. */
export interface Leaver {
  item: string
  file: FileRecord
  /** Absolute. */
  path: string
  base: string
  installed: string
  /** The user's copy. Absent if it is gone or has markers. */
  local?: string
  /** What carries it on within its item. */
  next?: Home
}

/** The two ends between which code can have moved in one update. */
export interface Stock {
  leavers: Leaver[]
  homes: Home[]
}

/** Code moves only between the items of one registry. */
export function registryOf(id: string): string {
  return isOwnId(id) ? '' : id.slice(0, id.indexOf('/'))
}

export async function takeStock(layout: Layout, pairings: Pairing[]): Promise<Stock> {
  const { project } = layout
  const { draft } = project
  const due = pairings.filter(({ item, record }) => isOutdated(project, record, item.revision))
  const stock: Stock = { leavers: [], homes: [] }
  if (due.length === 0) return stock

  const copyOf = (file: FileRecord): string | undefined => {
    const text = draft.read(locateFile(project, file))
    return file.content === null || hasMarkers(text ?? '') ? undefined : text
  }
  const vacated = new Set(
    due.flatMap(({ record }) => record.files.map((file) => locateFile(project, file))),
  )
  const newHome = (item: string, { path, content }: Pick<Home, 'path' | 'content'>): Home => {
    const isOpen = vacated.has(path) || (draft.read(path) ?? content) === content
    return { item, path, content, state: 'new', previous: '', isOpen }
  }

  for (const pairing of due) {
    const { record, pairs } = pairing
    const { files, realias } = await upstreamOf(layout, pairing)
    const heirs = new Map<FileRecord, Home>()
    for (const file of files) {
      const old = pairs.get(file.source)
      const home = newHome(record.id, file)
      if (old) {
        home.isOpen = copyOf(old) !== undefined
        heirs.set(old, home)
      }
      // Twins can be folded under a new name, and one of them is then taken for renamed.
      if (old?.source === file.source) {
        home.previous = realias(baseOf(old) ?? '', old.source)
        home.state = home.previous === file.content ? 'settled' : 'changed'
      }
      stock.homes.push(home)
    }

    for (const file of record.files) {
      const next = heirs.get(file)
      if (file.content === null || file.found || next?.state === 'settled') continue
      const local = copyOf(file)
      stock.leavers.push({
        item: record.id,
        file,
        path: locateFile(project, file),
        base: realias(baseOf(file)!, file.source),
        installed: realias(file.content, file.source),
        local: local && realias(local, file.source),
        next,
      })
    }
  }

  for (const item of layout.items.filter(({ record }) => !record))
    for (const file of (await renderItem(layout, item)).files)
      stock.homes.push(newHome(item.id, file))

  for (const { id, files } of readableRecords(draft)) {
    for (const file of due.some(({ record }) => record.id === id) ? [] : files) {
      const [path, content] = [locateFile(project, file), baseOf(file) ?? '']
      const isOpen = copyOf(file) !== undefined
      stock.homes.push({ item: id, path, content, state: 'settled', previous: content, isOpen })
    }
  }
  return stock
}
