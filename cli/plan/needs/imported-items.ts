import { join } from 'node:path'
import { VibeError } from '../../errors.ts'
import type { FetchedItem } from '../../registry/client.ts'
import { toItemName } from '../../registry/names.ts'
import { dependenciesFirst, resolveItems, type ResolvedItem } from '../../registry/resolve.ts'
import { isVibes } from '../../registry/schema.ts'
import { findImports } from '../../transform/imports.ts'
import type { Layout, PlacedItem } from '../placing/layout.ts'
import { placeFile } from '../placing/placement.ts'
import { occupantOf } from '../placing/set-aside.ts'
import { existingUtils, isUtils, keyOf, slotOf, type Slot } from '../placing/slots.ts'
import type { ItemFetcher } from './items.ts'

/** The slots that an item imports from, and that neither the layout nor the project fills. */
function emptySlots(layout: Layout, item: PlacedItem): Slot[] {
  const { project } = layout
  const slots = item.files.flatMap((file) =>
    findImports(file.content, file.source).flatMap(({ specifier }) => {
      const slot = slotOf(specifier, item)
      if (!slot || layout.target(specifier, item, file)) return []
      if (isUtils(slot)) return existingUtils(project, item.record) ? [] : slot
      const path = join(project.targets[slot.alias].folder, slot.name)
      return occupantOf(project.draft, path) ? [] : slot
    }),
  )
  return [...new Map(slots.map((slot) => [keyOf(slot), slot])).values()]
}

/** The item that has a file for a slot. Registries name an item after its folder or its file. */
async function providerOf(
  { project }: Layout,
  client: ItemFetcher,
  parent: PlacedItem,
  slot: Slot,
): Promise<FetchedItem | undefined> {
  if (isUtils(slot)) return client.essential('cn')
  const stem = slot.name.replace(/[/.].*/, '')
  const refs = slot.alias === 'vibe' ? [`@vibe/${stem}`] : new Set([stem, toItemName(stem)])
  const fills = (place?: Slot): boolean => !!place && keyOf(place) === keyOf(slot)

  for (const ref of refs) {
    try {
      const found = await client.dependency(parent, ref)
      if (found.item.files?.some((file) => fills(placeFile(project, found, file).slot)))
        return found
    } catch (error) {
      // It was only a guess. The import is reported as one that nothing provides.
      if (!(error instanceof VibeError)) throw error
    }
  }
  return undefined
}

/** A layout that also has the items which its files import, and Vibe's `cn` in place of a missing `lib/utils`. */
export async function withImportedItems(
  first: Layout,
  client: ItemFetcher,
  place: (items: ResolvedItem[]) => Promise<Layout>,
): Promise<Layout> {
  const examined = new Set<string>()
  for (let layout = first; ;) {
    const current = layout
    const due = layout.items.filter(({ id, item }) => !examined.has(id) && !isVibes(item))
    due.forEach(({ id }) => examined.add(id))
    const found = await Promise.all(
      due.flatMap((parent) =>
        emptySlots(current, parent).map(async (slot) => ({
          parent,
          provider: await providerOf(current, client, parent, slot),
        })),
      ),
    )
    const providers = found.flatMap(({ provider }) => provider ?? [])
    if (providers.length === 0) return layout

    for (const { parent, provider } of found)
      if (provider && provider.id !== parent.id)
        parent.needs = [...new Set([...parent.needs, provider.id])]
    const all = [...(await resolveItems(client, providers)), ...layout.items]
    layout = await place(
      dependenciesFirst(new Map(all.map((item) => [item.id, item])), layout.items),
    )
  }
}
