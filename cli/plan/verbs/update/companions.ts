import { VibeError } from '../../../errors.ts'
import type { Project } from '../../../project/project.ts'
import { readableRecords } from '../../../project/records.ts'
import type { RegistryClient } from '../../../registry/client.ts'
import { looksRestyled } from '../../../transform/likeness.ts'
import { layOut } from '../../needs/items.ts'
import { lacksOf, type Lack } from '../../needs/lacking.ts'
import type { Layout, PlacedItem } from '../../placing/layout.ts'
import { isOlder } from '../../tracking/downgrade.ts'
import { followRenames } from './renames.ts'
import { findMovedCode, homesOf, type MovedCode } from './moved/find.ts'
import { registryOf } from './moved/stock.ts'

/** An item that cannot be fetched is no reason to refuse the update of another. */
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof VibeError)) throw error
}

/**
 * The installed items that must be updated with the named ones in `layout`: one that lacks what they
 * now import, one that their code moves to, and one whose edited code moves to them.
 */
export async function companionsOf(
  project: Project,
  client: RegistryClient,
  layout: Layout,
): Promise<string[]> {
  const named = layout.items.filter(({ id }) => layout.named.has(id))
  const registries = new Set(named.filter(hasNewRevision).map(({ id }) => registryOf(id)))
  const others = readableRecords(project.draft).filter(
    ({ id }) => !layout.named.has(id) && registries.has(registryOf(id)),
  )
  const fetched = await Promise.all(
    others.map(async (record) => {
      const item = await client.refetch(record).catch(unlessRefused)
      return item && item.revision !== record.revision && !isOlder(item, record) ? [item] : []
    }),
  )
  const roots = [...named, ...fetched.flat()]
  if (roots.length === named.length) return []

  const whole = await layOut(project, client, roots).catch(unlessRefused)
  if (!whole) return []
  const moves = await findMovedCode(whole, await followRenames(whole, whole.named))
  const arriving = whole.items.filter(hasNewRevision)
  const outdated = arriving.filter(({ id }) => whole.named.has(id))
  const lacks = await lacksOf(whole, arriving, outdated)
  return [...closeOver(whole, moves, lacks, layout.named)].filter((id) => !layout.named.has(id))
}

function hasNewRevision({ record, revision }: PlacedItem): boolean {
  return record?.revision !== revision
}

function closeOver(
  { items, named: outdated }: Layout,
  moves: MovedCode[],
  lacks: Lack[],
  named: Set<string>,
): Set<string> {
  /** The installed items whose update puts an item's new files on disk. */
  function bringersOf(id: string): string[] {
    const reached = new Set([id])
    const isNew = (each: string): boolean => items.some((item) => item.id === each && !item.record)
    for (const each of reached)
      for (const item of isNew(each) ? items : [])
        if (item.needs.includes(each)) reached.add(item.id)
    return [...reached].filter((each) => outdated.has(each))
  }

  const ids = new Set(named)
  for (let size = 0; size !== ids.size;) {
    size = ids.size
    for (const { item, dependency } of lacks)
      if (bringersOf(item).some((id) => ids.has(id))) ids.add(dependency)
    for (const moved of moves) {
      const { item, local, installed } = moved.from
      for (const home of homesOf(moved).filter(({ state }) => state !== 'settled')) {
        const bringers = bringersOf(home.item)
        const arrives = bringers.some((id) => ids.has(id))
        if (ids.has(item) && !arrives) bringers.forEach((id) => ids.add(id))
        if (arrives && local !== undefined && !looksRestyled(local, installed)) ids.add(item)
      }
    }
  }
  return ids
}
