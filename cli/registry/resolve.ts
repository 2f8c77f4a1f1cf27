import { VibeError } from '../errors.ts'
import type { FetchedItem, RegistryClient } from './client.ts'
import { limits } from './schema.ts'

export interface ResolvedItem extends FetchedItem {
  /** The ids of the items that it needs. */
  needs: string[]
}

export type Fetcher = Pick<RegistryClient, 'dependency'>

/** shadcn's `utils` item is `cn`, which is never fetched: the project has it, or gets Vibe's. */
function dependenciesOf({ item, source }: FetchedItem): string[] {
  const refs = item.registryDependencies ?? []
  return source.namespace === ''
    ? refs
    : refs.filter((ref) => !/^(@shadcn(-vue)?\/)?utils$/.test(ref))
}

/**
 * The items and all that they need, each once, with what an item needs ahead of it. A request
 * starts as soon as its parent arrives, so the time goes with the depth of the tree.
 */
export async function resolveItems(client: Fetcher, roots: FetchedItem[]): Promise<ResolvedItem[]> {
  const found = new Map<string, ResolvedItem>()
  const named = new Set(roots.map(({ id }) => id))

  async function follow(fetched: FetchedItem): Promise<void> {
    const refs = dependenciesOf(fetched)
    if (Math.max(named.size, refs.length + 1) > limits.itemsPerResolution) {
      throw new VibeError(
        'limit',
        `${roots[0]?.id} needs more than the limit of 5,000 items per resolution.`,
        "Add fewer items at a time, or tell the registry's owner.",
      )
    }
    const resolved: ResolvedItem = { ...fetched, needs: [] }
    found.set(fetched.id, resolved)

    const needs = refs.map(async (ref) => {
      const dependency = await client.dependency(fetched, ref)
      if (named.size < named.add(dependency.id).size) await follow(dependency)
      return dependency.id
    })
    resolved.needs = [...new Set(await Promise.all(needs))].filter((id) => id !== fetched.id)
  }

  await Promise.all([...new Map(roots.map((root) => [root.id, root])).values()].map(follow))
  return dependenciesFirst(found, roots)
}

/** With a stack of its own: a chain of 5,000 items would overflow the call stack. */
export function dependenciesFirst(
  found: Map<string, ResolvedItem>,
  roots: FetchedItem[],
): ResolvedItem[] {
  const ordered: ResolvedItem[] = []
  const entered = new Set<string>()
  const stack = roots.map(({ id }) => ({ id, isReady: false })).reverse()

  for (let next = stack.pop(); next; next = stack.pop()) {
    const item = found.get(next.id)!
    if (next.isReady) ordered.push(item)
    if (entered.has(item.id)) continue
    entered.add(item.id)
    stack.push({ id: item.id, isReady: true })
    for (const id of item.needs.toReversed()) stack.push({ id, isReady: false })
  }
  return ordered
}
