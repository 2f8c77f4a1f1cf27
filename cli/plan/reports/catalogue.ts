import type { Draft } from '../../project/draft.ts'
import { installedIds } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { usualId } from '../../registry/ids.ts'
import { searchItems } from '../../registry/names.ts'
import { resolveItems } from '../../registry/resolve.ts'
import type { Item, ItemApi } from '../../registry/schema.ts'
import type { Source } from '../../registry/sources.ts'

// What `list` and `view` show, for the command line and the MCP server alike.

export interface ListedItem extends Pick<
  Item,
  'name' | 'type' | 'title' | 'description' | 'categories'
> {
  installed: boolean
}

/**
 * The items that match a query. One that starts with `@team`, `owner/repo` or the location of an
 * index searches that registry.
 */
export async function listItems(
  draft: Draft,
  client: RegistryClient,
  query: string,
): Promise<ListedItem[]> {
  const { source, words } = await scopeOf(client, query)
  const installed = new Set(installedIds(draft))

  return searchItems(await client.index(source), words).map(
    ({ name, type, title, description, categories }) => {
      const isInstalled = installed.has(usualId(source, name))
      // Under the name that adds it.
      const ref = source.ref(name)
      return { name: ref, type, title, description, categories, installed: isInstalled }
    },
  )
}

async function scopeOf(
  client: RegistryClient,
  query: string,
): Promise<{ source: Source; words: string }> {
  const [, namespace, words = ''] = /^(@[\w-]+)?[/ ]?(.*)$/s.exec(query) ?? []
  if (namespace) return { source: client.source(namespace), words }

  const [first = '', ...rest] = query.split(' ')
  const source = client.unnamedSource(first)
  // Words such as `date/time` look like a repository, and are a search if they find anything.
  const isSearch =
    !source || (source.repository && searchItems(await client.index(client.own), words).length > 0)
  return isSearch ? { source: client.own, words } : { source, words: rest.join(' ') }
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
