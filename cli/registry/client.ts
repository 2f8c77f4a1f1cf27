import type { GenericSchema, InferOutput } from 'valibot'
import { VibeError } from '../errors.ts'
import { cliRelease } from '../package-info.ts'
import { parseJson, validate } from '../validate.ts'
import { AddressBook, type Recorded } from './addresses.ts'
import { didYouMean, findByAnyName, toItemName } from './names.ts'
import { isUrl } from './redact.ts'
import { revisionOf } from './revision.ts'
import { indexSchema, itemName, itemSchema, limits, type Item } from './schema.ts'
import { builtInSource, type Source, type SourceContext } from './sources.ts'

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
  item: Item
}

/** Fetches items and indexes, each of them once. */
export class RegistryClient {
  /** Where Vibe's own items come from. */
  readonly own: Source
  readonly #addresses: AddressBook
  readonly #texts = new Map<string, Promise<string | undefined>>()
  readonly #items = new Map<string, Promise<FetchedItem | undefined>>()
  readonly #indexes = new Map<Source, Promise<Item[]>>()

  constructor(context: SourceContext, cwd: string, standIn?: string) {
    this.#addresses = new AddressBook(context, cwd, standIn)
    this.own = this.#addresses.own
  }

  source(namespace: string): Source {
    return this.#addresses.source(namespace)
  }

  index(source: Source): Promise<Item[]> {
    const load = async (): Promise<Item[]> => {
      const text = await source.read('registry')
      const label = source.label('registry')
      if (text === undefined) {
        throw new VibeError(
          'no-index',
          `There is no index at ${label}.`,
          'Check the address, or add items by name.',
        )
      }
      // shadcn's own index is a bare list.
      const json = text.trimStart().startsWith('[') ? `{"items":${text}}` : text
      return parseResponse(indexSchema, json, label, source).items
    }
    if (!this.#indexes.has(source)) this.#indexes.set(source, load())
    return this.#indexes.get(source)!
  }

  /** The item that a user named, by whatever spelling. */
  async find(ref: string): Promise<FetchedItem> {
    const { source, name } = this.#addresses.typed(ref)
    const isName = !isUrl(ref) && !ref.endsWith('.json')
    const found = await this.fetch(source, source === this.own && isName ? toItemName(name) : name)
    if (found) return found

    const items = isName ? await this.index(source).catch(() => []) : []
    const other = findByAnyName(items, name)
    const foundOther = other && (await this.fetch(source, other.name))
    if (foundOther) return foundOther

    const suggestion = didYouMean(
      name,
      items.map((item) => item.name),
    )
    const list = source.namespace.startsWith('@')
      ? `vibe list ${source.namespace.slice(0, -1)}`
      : 'vibe list'
    throw notFound(
      source,
      name,
      '',
      isName ? `${suggestion}\`${list}\` shows every item.` : 'Check the address.',
    )
  }

  /** The item behind a record. A `--registry` on the command line replaces the recorded one. */
  async refetch(record: Recorded): Promise<FetchedItem> {
    const address = this.#addresses.recorded(record)
    const { source } = address

    const isFromPackage = source === this.own && !record.registry && record.source === record.id
    const found =
      (await this.fetch(source, address.name)) ??
      (isFromPackage ? await this.fetch(builtInSource, address.name) : undefined)
    if (found) return { ...found, id: record.id }
    if (source === builtInSource) (await import('./release.ts')).refuseOlderVibe(record)
    throw notFound(
      source,
      address.name,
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
    const found = (await this.fetch(this.own, name)) ?? (await this.fetch(builtInSource, name))
    if (found) return found
    throw notFound(builtInSource, name, '', 'Install Vibe again.')
  }

  /** An entry of `parent`'s `registryDependencies`. */
  async dependency(parent: FetchedItem, ref: string): Promise<FetchedItem> {
    const addresses = this.#addresses.ofDependency(parent, ref)
    for (const { source, name } of addresses) {
      const found = await this.fetch(source, name)
      if (found) return found
    }
    const [{ source, name }] = addresses
    throw notFound(source, name, `, and ${parent.id} needs it`, tellTheOwner)
  }

  fetch(source: Source, name: string): Promise<FetchedItem | undefined> {
    const key = `${source.namespace} ${source.standIn} ${source.label(name)} ${name}`
    if (!this.#items.has(key)) this.#items.set(key, this.#load(source, name))
    return this.#items.get(key)!
  }

  async #load(source: Source, name: string): Promise<FetchedItem | undefined> {
    if (name === 'registry' || !name.split('/').every((part) => itemName.test(part)))
      return undefined
    const label = source === builtInSource ? `the built-in item ${name}` : source.label(name)
    if (!this.#texts.has(label)) this.#texts.set(label, source.read(name))
    const text = await this.#texts.get(label)
    if (text === undefined) return undefined

    const item = parseResponse(itemSchema, text, label, source)
    if ((item.files?.length ?? 0) > limits.filesPerItem) {
      throw new VibeError(
        'limit',
        `${label} has more than the limit of 2,000 files per item.`,
        tellTheOwner,
      )
    }

    const ref = source.ref(name)
    const revision = (source === builtInSource && item.meta?.vibe?.revision) || revisionOf(item)
    const release = source === builtInSource ? cliRelease : item.meta?.vibe?.release
    // Vibe's own item is the same item wherever it was fetched from.
    const isLoose = source.namespace !== '' && !source.namespace.startsWith('@')
    if (isLoose && item.meta?.vibe?.registry === 'vibe') {
      const standIn = source.ref('registry')
      return {
        id: item.name,
        ref: item.name,
        item,
        revision,
        release,
        source: { ...source, namespace: '', standIn, ref: (each) => each },
      }
    }
    return {
      id: source.namespace + (isLoose ? item.name : name.replaceAll('/', '.')),
      ref,
      source,
      item,
      revision,
      release,
    }
  }
}

const tellTheOwner = "Check the address, or tell the registry's owner."

function parseResponse<Schema extends GenericSchema>(
  schema: Schema,
  text: string,
  label: string,
  source: Source,
): InferOutput<Schema> {
  // The built-in registry was checked when it was built.
  if (source === builtInSource) return JSON.parse(text)
  if (!text.trimStart().startsWith('<'))
    return validate(schema, parseJson(text, label, tellTheOwner), label, tellTheOwner)
  throw new VibeError(
    'html-response',
    `${label} is an HTML page, not a registry's JSON.`,
    'Check the address: it may be a login page, or a site that answers every path.',
  )
}

function notFound(source: Source, name: string, detail: string, hint: string): VibeError {
  const where = source === builtInSource ? 'in the built-in registry' : `at ${source.label(name)}`
  const status = source.isRemote ? ' (404, not found)' : ''
  return new VibeError(
    'unknown-item',
    `There is no item "${name}" ${where}${status}${detail}.`,
    hint,
  )
}
