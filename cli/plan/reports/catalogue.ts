import type { Draft } from '../../project/draft.ts'
import { installedIds } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { searchItems } from '../../registry/names.ts'
import { resolveItems } from '../../registry/resolve.ts'
import type { Item, ItemApi } from '../../registry/schema.ts'

// What `list` and `view` show, for the command line and the MCP server alike.

export interface ListedItem extends Pick<
  Item,
  'name' | 'type' | 'title' | 'description' | 'categories'
> {
  installed: boolean
}

/** The items that match a query. One that starts with `@team` searches that registry. */
export async function listItems(
  draft: Draft,
  client: RegistryClient,
  query: string,
): Promise<ListedItem[]> {
  const [, namespace, words = ''] = /^(@[\w-]+)?[/ ]?(.*)$/s.exec(query) ?? []
  const source = namespace ? client.source(namespace) : client.own
  const installed = new Set(installedIds(draft))

  return searchItems(await client.index(source), words).map(
    ({ name, type, title, description, categories }) => {
      const id = source.namespace + name
      return { name: id, type, title, description, categories, installed: installed.has(id) }
    },
  )
}

export interface ViewedItem extends Item {
  installed: boolean
  /** What the item and each of its dependencies need, by id. */
  tree: Record<string, string[]>
  api?: ItemApi
  readme?: string
  demos?: Record<string, string>
}

export async function viewItem(
  draft: Draft,
  client: RegistryClient,
  name: string,
): Promise<ViewedItem> {
  const found = await client.find(name)
  const { meta: { vibe, ...meta } = {}, ...fields } = found.item
  const resolved = await resolveItems(client, [found])
  return {
    ...fields,
    meta,
    name: found.id,
    installed: installedIds(draft).includes(found.id),
    tree: Object.fromEntries(resolved.map(({ id, needs }) => [id, needs])),
    api: vibe?.api,
    readme: vibe?.readme,
    demos: vibe?.demos,
  }
}
