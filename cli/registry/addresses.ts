import { resolve } from 'node:path'
import { usageError, VibeError } from '../errors.ts'
import type { ItemRecord } from '../project/records.ts'
import { isUrl, withoutSecrets } from './redact.ts'
import { itemName, type Item } from './schema.ts'
import {
  builtInSource,
  endpointOf,
  namespacedSource,
  siblingSource,
  standInSource,
  type Source,
  type SourceContext,
} from './sources.ts'

export type Recorded = Pick<ItemRecord, 'id' | 'source' | 'registry' | 'release'>

interface Address {
  source: Source
  name: string
}

export const defaultRegistries = {
  '@shadcn-vue': 'https://shadcn-vue.com/r/styles/new-york-v4/{name}.json',
}

/** Turns each way of naming an item into the place to look for it. */
export class AddressBook {
  /** Where Vibe's own items come from. */
  readonly own: Source
  readonly #context: SourceContext
  readonly #cwd: string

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

  /** A name, URL or path from the command line. */
  typed(ref: string): Address {
    return this.#address(ref, this.#cwd)
  }

  recorded({ source, registry }: Recorded): Address {
    const { root } = this.#context
    const address = this.#address(source, root)
    const usesRecorded = registry && address.source === this.own && !this.own.standIn
    return usesRecorded
      ? { ...address, source: standInSource(registry, root, this.#context) }
      : address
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

  /** The places to try, in order, for an entry of `parent`'s `registryDependencies`. */
  ofDependency(parent: { source: Source; item: Item }, ref: string): [Address, ...Address[]] {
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
