import type { Project } from '../../project/project.ts'
import type { FetchedItem, RegistryClient } from '../../registry/client.ts'
import { resolveItems, type ResolvedItem } from '../../registry/resolve.ts'
import { isVibes } from '../../registry/schema.ts'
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
  if (items.every(({ item }) => isVibes(item))) return Layout.of(project, items, named, overwrite)

  const { withImportedItems } = await import('./imported-items.ts')
  const { withPlaceholder } = await import('./placeholder.ts')
  const place = (all: ResolvedItem[]): Promise<Layout> =>
    Layout.of(
      project,
      all.map((each) => withPlaceholder(project, each)),
      named,
      overwrite,
    )
  return withImportedItems(await place(items), client, place)
}
