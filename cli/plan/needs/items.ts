import type { Project } from '../../project/project.ts'
import type { FetchedItem, RegistryClient } from '../../registry/client.ts'
import { resolveItems } from '../../registry/resolve.ts'
import { Layout } from '../placing/layout.ts'
import { followMoves } from '../tracking/index.ts'

export type ItemFetcher = Pick<RegistryClient, 'dependency' | 'essential'>

/** Resolves items, with those that their files import without listing them, and places them all. */
export async function layOut(
  project: Project,
  client: ItemFetcher,
  roots: FetchedItem[],
  overwrite = false,
): Promise<Layout> {
  const named = roots.map(({ id }) => id)
  const items = await resolveItems(client, roots)
  await followMoves(project, ['cn', ...items.map(({ id }) => id)])
  const layout = await Layout.of(project, items, named, overwrite)
  // The build of Vibe's own items fails unless they list all that they import.
  if (items.every(({ item }) => item.meta?.vibe?.registry === 'vibe')) return layout

  const { withImportedItems } = await import('./imported-items.ts')
  return withImportedItems(layout, client, (all) => Layout.of(project, all, named, overwrite))
}
