import { codeOf, VibeError } from '../errors.ts'
import type { Address } from './addresses.ts'
import type { FetchedItem, RegistryClient } from './client.ts'
import type { SourceContext } from './endpoints.ts'
import { usualId } from './ids.ts'
import { isRefusal } from './responses.ts'

// What happens when the first place to look does not simply give an item. The danger is that a
// private item is swapped for a public one of the same name.

export interface Search {
  client: Pick<RegistryClient, 'fetch' | 'index'>
  context: SourceContext
  /** The item that needs the one that is sought. */
  parent?: FetchedItem
}

export interface Outcome {
  found?: FetchedItem
  /** With nothing found: how the first place refused, if it did and that may only mean "not here". */
  refusal?: VibeError
}

/** No registry has this item, so the answer to it is how its host says "not found". */
const absentName = 'vibe-no-such-item'

/** The item at the first of these addresses that has one. */
export async function firstFound(addresses: Address[], search: Search): Promise<Outcome> {
  const [address, ...others] = addresses
  if (!address) return {}

  let refusal: VibeError | undefined
  const found = await search.client.fetch(address.source, address.name).catch(async (error) => {
    if (!isRefusal(error) || !(await mayMeanMissing(error, address, search))) throw error
    refusal = error
  })
  if (found) return { found }

  const next = await firstFound(others, search).catch((error: unknown) => {
    if (!refusal || !(error instanceof VibeError)) throw error
    const message = `${refusal.message} The next registry failed too. ${error.message}`
    throw new VibeError(refusal.code, message, refusal.hint)
  })
  if (next.found) reportSubstitute(address, next.found, refusal, search)
  return { found: next.found, refusal }
}

function isInstalled({ source, name }: Address, { context }: Search): boolean {
  // One of Vibe's own has the same id wherever it came from.
  return source.namespace !== '' && !!context.recordOf(usualId(source, name))
}

async function mayMeanMissing(
  refusal: VibeError,
  address: Address,
  search: Search,
): Promise<boolean> {
  if (isInstalled(address, search)) return false
  const { client, parent } = search
  const { source, name } = address
  const [index, answersAllAlike] = await Promise.all([
    client.index(source).catch(() => undefined),
    client.fetch(source, absentName).then(
      () => false,
      (error: unknown) => isRefusal(error) && codeOf(error) === refusal.code,
    ),
  ])
  // A host that has served nothing at all is turning us away.
  const hasServed = index !== undefined || parent?.source.label(name) === source.label(name)
  return answersAllAlike && hasServed && !index?.some((item) => item.name === name)
}

function reportSubstitute(
  address: Address,
  found: FetchedItem,
  refusal: VibeError | undefined,
  search: Search,
): void {
  const { context, parent } = search
  // It was said when the record was written.
  if (parent && context.recordOf(parent.id)?.needs.includes(found.id)) return

  const label = address.source.label(address.name)
  const substitute = found.source.namespace ? found.id : `the built-in ${found.id}`
  const instead = `so ${substitute} is used in its place`
  if (refusal) {
    const answer = refusal.code === 'html-response' ? 'an HTML page' : '403'
    context.warn(
      `${label} answers with ${answer}, as its host does for a missing file, ${instead}. If it is a private item, check your credentials.`,
    )
  } else if (isInstalled(address, search)) {
    context.warn(`${label} is not there any more, ${instead}. Your copy of it stays.`)
  }
}
