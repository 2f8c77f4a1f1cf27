import { resolve } from 'node:path'
import type { GenericSchema, InferOutput } from 'valibot'
import { usageError, VibeError } from '../errors.ts'
import type { ItemRecord } from '../project/records.ts'
import { parseJson, validate } from '../validate.ts'
import { didYouMean, findByAnyName, toItemName } from './names.ts'
import { isUrl, withoutSecrets } from './redact.ts'
import { revisionOf } from './revision.ts'
import { indexSchema, itemName, itemSchema, limits, type Item } from './schema.ts'
import {
  builtInSource,
  endpointOf,
  namespacedSource,
  siblingSource,
  standInSource,
  type Source,
  type SourceContext,
} from './sources.ts'

export interface FetchedItem {
  id: string
  /** What fetches it again. */
  ref: string
  source: Source
  item: Item
  revision: string
}

type Recorded = Pick<ItemRecord, 'id' | 'source' | 'registry'>

interface Address {
  source: Source
  name: string
}

const defaultRegistries = {
  '@shadcn-vue': 'https://shadcn-vue.com/r/styles/new-york-v4/{name}.json',
}

/** Turns the ways of naming an item into items. Each is read once. */
export class RegistryClient {
  /** Where Vibe's own items come from. */
  readonly own: Source
  readonly #context: SourceContext
  readonly #cwd: string
  readonly #texts = new Map<string, Promise<string | undefined>>()
  readonly #items = new Map<string, Promise<FetchedItem | undefined>>()
  readonly #indexes = new Map<Source, Promise<Item[]>>()

  constructor(context: SourceContext, cwd: string, standIn?: string) {
    this.#context = { ...context, registries: { ...defaultRegistries, ...context.registries } }
    this.#cwd = cwd
    const mirror = context.registries['@vibe']
    if (standIn) this.own = standInSource(standIn, cwd, this.#context)
    else if (!mirror) this.own = builtInSource
    else
      this.own = {
        ...namespacedSource('@vibe', endpointOf(mirror), context),
        namespace: '',
        ref: (name) => name,
      }
  }

  source(namespace: string): Source {
    if (namespace === '@vibe') return this.own
    const entry = this.#context.registries[namespace]
    if (entry) return namespacedSource(namespace, endpointOf(entry), this.#context)
    throw new VibeError(
      'unknown-registry',
      `The registry ${namespace} is not in vibe.json.`,
      `Add it under "registries": { "${namespace}": "https://example.com/r/{name}.json" }.`,
    )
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
    const { source, name } = this.#address(ref, this.#cwd)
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
    const { root } = this.#context
    const address = this.#address(record.source, root)
    const isRecorded = address.source === this.own && !this.own.standIn && record.registry
    const source = isRecorded ? standInSource(isRecorded, root, this.#context) : address.source

    const isFromPackage = source === this.own && !record.registry && record.source === record.id
    const found =
      (await this.fetch(source, address.name)) ??
      (isFromPackage ? await this.fetch(builtInSource, address.name) : undefined)
    if (found) return { ...found, id: record.id }
    throw notFound(
      source,
      address.name,
      ' any more',
      `Your copy still works. Name other items to leave it out, or \`vibe remove ${record.id}\`.`,
    )
  }

  /** The revision that `refetch` would give. The built-in index has them all, in one read. */
  async latestRevision(record: Recorded): Promise<string> {
    const isBuiltIn = this.own === builtInSource && !record.registry && record.source === record.id
    const listed = isBuiltIn
      ? (await this.index(builtInSource)).find(({ name }) => name === record.id)
      : undefined
    return listed?.meta?.vibe?.revision ?? (await this.refetch(record)).revision
  }

  /** An item that Vibe itself relies on, which a stand-in registry need not have. */
  async essential(name: 'tokens' | 'cn'): Promise<FetchedItem> {
    const found = (await this.fetch(this.own, name)) ?? (await this.fetch(builtInSource, name))
    if (found) return found
    throw notFound(builtInSource, name, '', 'Install Vibe again.')
  }

  /** An entry of `parent`'s `registryDependencies`. */
  async dependency(parent: FetchedItem, ref: string): Promise<FetchedItem> {
    const addresses = this.#dependencyAddresses(parent, ref)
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
    // Vibe's own item is the same item wherever it was fetched from.
    const isLoose = source.namespace !== '' && !source.namespace.startsWith('@')
    if (isLoose && item.meta?.vibe?.registry === 'vibe') {
      const standIn = source.ref('registry')
      return {
        id: item.name,
        ref: item.name,
        item,
        revision,
        source: { ...source, namespace: '', standIn, ref: (each) => each },
      }
    }
    return {
      id: source.namespace + (isLoose ? item.name : name.replaceAll('/', '.')),
      ref,
      source,
      item,
      revision,
    }
  }

  #address(ref: string, from: string): Address {
    if (isUrl(ref)) return this.#urlAddress(ref)

    const [, namespace, rest = ''] = /^(@[\w-]+)\/(.+)$/.exec(ref) ?? []
    if (namespace) return { source: this.source(namespace), name: rest }
    if (!ref.endsWith('.json')) return { source: this.own, name: ref }
    return this.#siblingAddress(resolve(from, ref))
  }

  /** A URL inside a configured registry is that registry's item. */
  #urlAddress(url: string): Address {
    for (const [namespace, entry] of Object.entries(this.#context.registries)) {
      const [before = '', after = ''] = endpointOf(entry).url.split('{name}')
      const name = url.slice(before.length, url.length - after.length)
      const isInside = url.startsWith(before) && url.endsWith(after) && itemName.test(name)
      if (isInside) return { source: this.source(namespace), name }
    }
    if (!URL.canParse(url))
      throw usageError(`${withoutSecrets(url)} is not a valid URL.`, 'Check the address.')
    return this.#siblingAddress(url)
  }

  #siblingAddress(location: string): Address {
    const [, before = '', name = '', after = ''] =
      /^([^?]*[\\/])(\w[\w.-]*?)((?:\.json)?(?:\?.*)?)$/.exec(location) ?? []
    if (name) return { source: siblingSource(`${before}{name}${after}`, this.#context), name }
    return { source: siblingSource(location, this.#context), name: 'item' }
  }

  #dependencyAddresses(parent: FetchedItem, ref: string): [Address, ...Address[]] {
    const { source, item } = parent
    const builtBy = item.meta?.vibe?.registry
    const sibling = (name: string): Address => ({ source, name })

    if (builtBy && ref.startsWith(`@${builtBy}/`)) return [sibling(ref.slice(builtBy.length + 2))]
    if (isUrl(ref)) {
      const address = this.#urlAddress(ref)
      const isSibling = builtBy === 'vibe' || source.label(address.name) === withoutSecrets(ref)
      return [isSibling ? sibling(address.name) : address]
    }
    if (ref.startsWith('@')) {
      const address = this.#address(ref, this.#cwd)
      // A team's registry can stand in for Vibe's without copying the items that it builds on.
      const isOwn = address.source === this.own && builtBy !== 'vibe'
      return isOwn ? [address, { ...address, source: builtInSource }] : [address]
    }
    if (ref.endsWith('.json')) {
      const base = source.label(item.name)
      // Against the item's own address, so that a remote item cannot name a file on this machine.
      const target = source.isRemote
        ? URL.parse(ref, base)?.href
        : resolve(this.#context.root, base, '..', ref)
      if (target && isUrl(target) === source.isRemote) return [this.#address(target, this.#cwd)]
    }
    if (source.namespace === '') return [sibling(ref)]
    return [sibling(ref), { source: this.source('@shadcn-vue'), name: ref }]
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
