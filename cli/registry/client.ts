import { VibeError } from '../errors.ts'
import { cliRelease } from '../package-info.ts'
import {
  AddressBook,
  isLocation,
  type Address,
  type Addresses,
  type Recorded,
} from './addresses.ts'
import type { SourceContext } from './endpoints.ts'
import type { Outcome } from './fallback.ts'
import { idOf, usualId } from './ids.ts'
import { didYouMean, findByAnyName, toItemName } from './names.ts'
import { withoutSecrets } from './redact.ts'
import { isRefusal, parseItem, tellTheOwner } from './responses.ts'
import { revisionOf } from './revision.ts'
import { wholeItemName, type Item, type RegistryIndex } from './schema.ts'
import { asOwn, builtInSource, type Source } from './sources.ts'
import { isWrapper, leadsTo } from './wrappers.ts'

/** The version of an item that a registry has. */
export interface Offer {
  revision: string
  release?: string
  source?: Source
}

export interface FetchedItem extends Offer {
  id: string
  /** What fetches it again. */
  ref: string
  source: Source
  /** What its source knows it by, which need not be the name in the item. */
  name?: string
  item: Item
}

/** Fetches items and indexes, each of them once. */
export class RegistryClient {
  /** Where Vibe's own items come from. */
  readonly own: Source
  readonly #context: SourceContext
  readonly #addresses: AddressBook
  readonly #texts = new Map<string, Promise<string | undefined>>()
  readonly #items = new Map<string, Promise<FetchedItem | undefined>>()
  readonly #indexes = new Map<string, Promise<Item[]>>()
  /** By id: the git ref that the user named for an installed item, as a whole address. */
  readonly #repinned = new Map<string, string>()
  /** By id: the first version of a repository's item that was fetched. */
  readonly #versions = new Map<string, FetchedItem>()

  constructor(context: SourceContext, cwd: string, standIn?: string) {
    this.#context = context
    this.#addresses = new AddressBook(context, cwd, standIn)
    this.own = this.#addresses.own
  }

  source(namespace: string): Source {
    return this.#addresses.source(namespace)
  }

  /** The registry that a word names without a namespace: `owner/repo`, or an index's location. */
  unnamedSource(word: string): Source | undefined {
    return this.#addresses.unnamedSource(word)
  }

  index(source: Source): Promise<Item[]> {
    const load = async (): Promise<Item[]> =>
      source === builtInSource
        ? (JSON.parse((await source.read('registry'))!) as RegistryIndex).items
        : (await import('./listing.ts')).readIndex(source, this.#context)
    const key = `${source.namespace} ${source.label('registry')}`
    if (!this.#indexes.has(key)) this.#indexes.set(key, load())
    return this.#indexes.get(key)!
  }

  /** The item that a user named, by whatever spelling. */
  async find(ref: string): Promise<FetchedItem> {
    const addresses = this.#addresses.typed(ref)
    const [{ source, name }, ...others] = addresses
    const isName = !isLocation(ref)
    const usual = source === this.own && isName ? toItemName(name) : name

    let refusal: VibeError | undefined
    const found = await this.#firstFound([{ source, name: usual }, ...others]).catch((error) => {
      if (!isName || !isRefusal(error)) throw error
      refusal = error
    })
    if (found?.found) return found.found
    refusal ??= found?.refusal

    const items = isName ? await this.index(source).catch(() => []) : []
    // An index need not list every item, so the name is also tried as it was typed.
    const spelling = findByAnyName(items, name)?.name ?? (refusal ? usual : name)
    const respelled = spelling !== usual && (await this.fetch(source, spelling))
    if (respelled) return respelled

    const names = items.map((item) => item.name).filter((each) => each !== usual)
    const suggestion = didYouMean(name, names)
    if (refusal) throw new VibeError(refusal.code, refusal.message, suggestion + refusal.hint)
    const registry = source.repository ?? source.namespace.slice(0, -1)
    const list = `\`${`vibe list ${registry}`.trim()}\` shows every item.`
    throw notFound({ source, name }, '', isName ? suggestion + list : 'Check the address.')
  }

  /** Makes `refetch` read an installed item from another git ref, given as `owner/repo/item#ref`. */
  repin(id: string, ref: string): void {
    this.#repinned.set(id, ref)
  }

  /** The item behind a record. A `--registry` on the command line replaces the recorded one. */
  async refetch(record: Recorded): Promise<FetchedItem> {
    const ref = this.#repinned.get(record.id) ?? record.source
    const address = this.#addresses.recorded({ ...record, source: ref })
    const { source } = address

    const isFromPackage = source === this.own && !record.registry && record.source === record.id
    const { found, refusal } = await this.#firstFound(
      isFromPackage ? [address, { ...address, source: builtInSource }] : [address],
    )
    if (found) return { ...found, id: record.id }
    if (refusal) throw refusal
    if (source === builtInSource) (await import('./release.ts')).refuseOlderVibe(record)
    throw notFound(
      address,
      ' any more',
      `Your copy still works. Name other items to leave it out, or \`vibe remove ${record.id}\`.`,
    )
  }

  /** The version that `refetch` would give. The built-in index has them all, in one read. */
  async latest(record: Recorded): Promise<Offer> {
    const isBuiltIn = this.own === builtInSource && !record.registry && record.source === record.id
    const listed = isBuiltIn
      ? (await this.index(builtInSource)).find(({ name }) => name === record.id)
      : undefined
    const revision = listed?.meta?.vibe?.revision
    return revision
      ? { revision, release: cliRelease, source: builtInSource }
      : this.refetch(record)
  }

  /** An item that Vibe itself relies on, which a stand-in registry need not have. */
  async essential(name: 'tokens' | 'isolation' | 'cn'): Promise<FetchedItem> {
    const builtIn = { source: builtInSource, name }
    const { found } = await this.#firstFound([{ source: this.own, name }, builtIn])
    if (found) return found
    throw notFound(builtIn, '', 'Install Vibe again.')
  }

  /**
   * An entry of `parent`'s `registryDependencies`, or a name that its imports imply. Where no
   * registry has the latter, the error is `unknown-item` however the hosts say so.
   */
  async dependency(parent: FetchedItem, ref: string): Promise<FetchedItem> {
    const addresses = this.#addresses.ofDependency(parent, ref)
    const [first, ...others] = addresses
    const isListed = !!parent.item.registryDependencies?.includes(ref)
    const { found, refusal } = await this.#firstFound(addresses, parent, !isListed)

    const [next] = others
    if (found && next && (await this.#closesCycle(parent, found, next))) {
      const wrapped = await this.#firstFound([next], parent, true)
      if (wrapped.found) return wrapped.found
    }
    if (found && (isListed || found.id !== parent.id)) return this.#underParent(parent, ref, found)

    if (refusal && isListed) throw refusal
    throw notFound(first, `, and ${parent.id} needs it`, tellTheOwner)
  }

  /** Whether a bare name is better read as the next registry's item, which `sibling` wraps. */
  async #closesCycle(parent: FetchedItem, sibling: FetchedItem, next: Address): Promise<boolean> {
    if (next.source.namespace !== '@shadcn-vue/') return false
    if (sibling.source.namespace !== parent.source.namespace) return false
    return sibling.id === parent.id || (isWrapper(sibling) && leadsTo(this, sibling, parent))
  }

  /** A URL's item is its parent's sibling, where only its whole name shows that. */
  async #underParent(parent: FetchedItem, ref: string, found: FetchedItem): Promise<FetchedItem> {
    const { name } = found.item
    const isSibling = found.source.template && parent.source.label(name) === withoutSecrets(ref)
    return (isSibling && name.includes('/') && (await this.fetch(parent.source, name))) || found
  }

  /** With `mayBeAbsent`, a refusal is weighed even where no other place is left to try. */
  async #firstFound(
    addresses: Addresses,
    parent?: FetchedItem,
    mayBeAbsent = false,
  ): Promise<Outcome> {
    const [{ source, name }, ...others] = addresses
    const found = await this.fetch(source, name).catch((error) => {
      if (!isRefusal(error) || (others.length === 0 && !mayBeAbsent)) throw error
    })
    if (found) return { found }
    const { firstFound } = await import('./fallback.ts')
    return firstFound(addresses, { client: this, context: this.#context, parent })
  }

  fetch(source: Source, name: string): Promise<FetchedItem | undefined> {
    const key = `${source.namespace} ${source.standIn} ${source.label(name)} ${name}`
    if (!this.#items.has(key)) this.#items.set(key, this.#load(source, name))
    return this.#items.get(key)!
  }

  async #load(source: Source, name: string): Promise<FetchedItem | undefined> {
    if (name === 'registry' || !wholeItemName.test(name)) return undefined
    if (source === builtInSource) return loadBuiltIn(name)

    const label = source.label(name)
    if (!this.#texts.has(label)) this.#texts.set(label, source.read(name))
    const text = await this.#texts.get(label)
    if (text === undefined) return undefined

    const item = parseItem(text, label)
    const above = item.name !== name && this.#addresses.underWholeName({ source, name }, item.name)
    if (above) return this.fetch(above.source, above.name)

    const version = { name, item, revision: revisionOf(item), release: item.meta?.vibe?.release }
    // Vibe's own item is the same item wherever it was fetched from.
    if (source.template && item.meta?.vibe?.registry === 'vibe') {
      const own = { ...source, ...asOwn, template: undefined, standIn: source.ref('registry') }
      const id = usualId(own, item.name)
      return { ...version, id, ref: id, source: own }
    }
    const id = idOf(source, name, item, this.#context)
    const fetched = { ...version, id, ref: source.ref(name), source }
    if (source.repository) this.#reportRivalVersion(fetched)
    return fetched
  }

  #reportRivalVersion(fetched: FetchedItem): void {
    const rival = this.#versions.get(fetched.id)
    if (!rival) this.#versions.set(fetched.id, fetched)
    else if (rival.revision !== fetched.revision) {
      const both = [rival.ref, fetched.ref].sort().join(' and ')
      this.#context.warn(
        `${both} are both asked for, and a project has one copy of an item. Choose with \`vibe update ${fetched.id}#<ref>\`.`,
      )
    }
  }
}

/** The built-in registry was checked when it was built, and has its revisions. */
async function loadBuiltIn(name: string): Promise<FetchedItem | undefined> {
  const text = await builtInSource.read(name)
  if (text === undefined) return undefined
  const item = JSON.parse(text) as Item
  const revision = item.meta?.vibe?.revision ?? revisionOf(item)
  return { id: name, ref: name, name, source: builtInSource, item, revision, release: cliRelease }
}

function notFound({ source, name }: Address, detail: string, hint: string): VibeError {
  const status = source.isRemote ? ' (404, not found)' : ''
  const holder = source === builtInSource ? source.label(name) : source.repository
  const where = holder ? `in ${holder}` : `at ${source.label(name)}${status}`
  return new VibeError('unknown-item', `There is no item "${name}" ${where}${detail}.`, hint)
}
