import type { FetchedItem, RegistryClient } from './client.ts'
import { limits, wholeItemName } from './schema.ts'

/** An item cannot need itself, so one that lists its own name builds on shadcn-vue's of that name. */
export function isWrapper({ item, name = item.name }: FetchedItem): boolean {
  return !!item.registryDependencies?.includes(name)
}

/** Whether bare names lead from an item to another in the same registry. */
export async function leadsTo(
  client: Pick<RegistryClient, 'fetch'>,
  from: FetchedItem,
  to: FetchedItem,
): Promise<boolean> {
  const seen = new Set<string>()
  for (let level = [from]; level.length > 0;) {
    if (level.some(({ id }) => id === to.id)) return true
    const names = level
      .flatMap(({ item }) => item.registryDependencies ?? [])
      .filter((name) => wholeItemName.test(name) && seen.size < seen.add(name).size)
    if (seen.size > limits.itemsPerResolution) break
    // A name that cannot be fetched is reported when the resolution comes to it.
    const next = names.map((name) => client.fetch(from.source, name).catch(() => undefined))
    level = (await Promise.all(next)).flatMap((each) => each ?? [])
  }
  return false
}
