import { posix, resolve } from 'node:path'
import { usageError, VibeError } from '../errors.ts'
import { isOwnId, type ItemRecord } from '../project/records.ts'
import { endpointOf, knownEndpoints, withStyle, type SourceContext } from './endpoints.ts'
import { gitHubSource, parseGitHubAddress } from './github/source.ts'
import { isUrl, withoutSecrets } from './redact.ts'
import { itemName, wholeItemName, type Item } from './schema.ts'
import {
  asOwn,
  builtInSource,
  namespacedSource,
  siblingSource,
  standInSource,
  type Source,
} from './sources.ts'

export type Recorded = Pick<ItemRecord, 'id' | 'source' | 'registry' | 'release'>

export interface Address {
  source: Source
  name: string
}

/** Places to try, in order. */
export type Addresses = [Address, ...Address[]]

interface Parent {
  source: Source
  name?: string
  item: Item
}

/** Its style is fixed, so that a change to components.json moves no record to another source. */
export const defaultRegistries = {
  '@shadcn-vue': 'https://shadcn-vue.com/r/styles/new-york-v4/{name}.json',
}

export function isLocation(ref: string): boolean {
  return isUrl(ref) || ref.endsWith('.json')
}

/** Turns each way of naming an item into the place to look for it. */
export class AddressBook {
  /** Where Vibe's own items come from. */
  readonly own: Source
  readonly #context: SourceContext
  readonly #cwd: string
  readonly #repositories = new Map<string, Source>()

  constructor(context: SourceContext, cwd: string, standIn?: string) {
    this.#context = { ...context, registries: { ...defaultRegistries, ...context.registries } }
    this.#cwd = cwd
    const mirror = context.registries['@vibe']
    if (standIn) this.own = standInSource(standIn, cwd, this.#context)
    else if (!mirror) this.own = builtInSource
    else {
      const endpoint = withStyle(endpointOf(mirror), context)
      this.own = { ...namespacedSource('@vibe', endpoint, context), ...asOwn }
    }
  }

  source(namespace: string): Source {
    if (namespace === '@vibe') return this.own
    const context = this.#context
    const entry = context.registries[namespace] ?? context.borrowedRegistries()[namespace]
    if (entry) return namespacedSource(namespace, withStyle(endpointOf(entry), context), context)
    // What shadcn-vue's CLI calls its own registry.
    if (namespace === '@shadcn') return this.source('@shadcn-vue')
    throw new VibeError(
      'unknown-registry',
      `The registry ${namespace} is not in vibe.json.`,
      `Add it under "registries": { "${namespace}": "https://example.com/r/{name}.json" }.`,
    )
  }

  /** The registry that a word names without a namespace: `owner/repo`, or an index's location. */
  unnamedSource(word: string): Source | undefined {
    if (isLocation(word)) {
      const { source, name } = this.#address(word, this.#cwd)
      return name === 'registry' || name === 'index' ? source : undefined
    }
    const address = this.own.standIn ? undefined : this.#gitHubAddress(word)
    return address?.name === '' ? address.source : undefined
  }

  /** A name, URL or path from the command line. */
  typed(ref: string): Addresses {
    const address = this.#address(ref, this.#cwd)
    if (ref.startsWith('@') || isLocation(ref)) return [address]
    const onGitHub = this.#gitHubAddress(ref)
    if (!onGitHub?.name) return [address]
    if (this.own === builtInSource || ref.includes('#')) return [onGitHub]
    // After --registry, a mistyped private name must not be answered by a stranger's repository.
    return this.own.standIn ? [address] : [address, onGitHub]
  }

  recorded({ id, source, registry }: Recorded): Address {
    const { root } = this.#context
    const onGitHub = !isOwnId(id) && !isLocation(source) && this.#gitHubAddress(source)
    const address = onGitHub || this.#address(source, root)
    const usesRecorded = registry && address.source === this.own && !this.own.standIn
    return usesRecorded
      ? { ...address, source: standInSource(registry, root, this.#context) }
      : address
  }

  /**
   * A location does not show where a name with slashes starts. Once its item has said that it is
   * `forms/input`, this gives the address in the registry above `forms/`.
   */
  underWholeName({ source, name }: Address, whole: string): Address | undefined {
    const tail = `/${posix.dirname(whole)}/{name}`
    const template = source.isRemote ? source.template : source.template?.replaceAll('\\', '/')
    if (posix.basename(whole) !== name || !template?.includes(tail)) return undefined
    const above = template.replace(tail, '/{name}')
    const [namespace] = knownEndpoints(this.#context).find(([, { url }]) => url === above) ?? []
    return {
      source: namespace ? this.source(namespace) : siblingSource(above, this.#context),
      name: whole,
    }
  }

  #address(ref: string, from: string): Address {
    if (isUrl(ref)) return this.#urlAddress(ref)

    const [, namespace, rest = ''] = /^(@[\w-]+)\/(.+)$/.exec(ref) ?? []
    if (namespace) return { source: this.source(namespace), name: rest }
    if (ref.endsWith('.json')) return this.#siblingAddress(resolve(from, ref))
    if (!ref.startsWith('@')) return { source: this.own, name: ref }
    throw new VibeError(
      'unknown-item',
      `"${ref}" does not name an item.`,
      'Write @namespace/item. A namespace has letters, digits and hyphens.',
    )
  }

  /** The name is empty for a repository alone. */
  #gitHubAddress(ref: string): Address | undefined {
    const { name = '', path, gitRef } = parseGitHubAddress(ref) ?? {}
    if (!path) return undefined
    const key = `${path}#${gitRef ?? ''}`
    const source = this.#repositories.get(key) ?? gitHubSource({ path, gitRef }, this.#context)
    this.#repositories.set(key, source)
    return { source, name }
  }

  /** A URL inside a configured registry is that registry's item. */
  #urlAddress(url: string): Address {
    for (const [namespace, endpoint] of knownEndpoints(this.#context)) {
      const [before = '', after = ''] = endpoint.url.split('{name}')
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

  /** The places to try for an entry of `parent`'s `registryDependencies`. */
  ofDependency(parent: Parent, ref: string): Addresses {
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
    if (ref.endsWith('.json')) return this.#ofRelativeFile(parent, ref) ?? [sibling(ref)]

    const onGitHub = this.#gitHubAddress(ref)
    if (onGitHub?.name)
      return source.repository || ref.includes('#') ? [onGitHub] : [sibling(ref), onGitHub]
    if (source.namespace === '' || source.namespace === '@shadcn-vue/') return [sibling(ref)]
    return [sibling(ref), { source: this.source('@shadcn-vue'), name: ref }]
  }

  /** Against the item's own address, so that a remote item cannot name a file on this machine. */
  #ofRelativeFile({ source, item, name = item.name }: Parent, ref: string): Addresses | undefined {
    const { root } = this.#context
    const base = source.label(name)
    if (source.repository) {
      throw new VibeError(
        'invalid-data',
        `${base} depends on the file ${ref}, and an item on GitHub cannot depend on a file.`,
        `Ask its owner to name that item as ${source.namespace}<item>, or by a URL.`,
      )
    }
    if (!source.isRemote) {
      // shadcn's CLI starts such a path at the project.
      const [beside, fromRoot] = [resolve(root, base, '..', ref), resolve(root, ref)]
      return [this.#siblingAddress(beside), this.#siblingAddress(fromRoot)]
    }

    // As a name, it keeps the variables and secrets that its registry's URL needs.
    const target = URL.parse(ref, base)?.href
    const asName = posix.join(posix.dirname(name), ref).slice(0, -'.json'.length)
    const isBeside = !target || posix.dirname(asName) === posix.dirname(name)
    const isNamedFile = base.split('?')[0]?.endsWith(`/${name}.json`)
    if (source.namespace && isNamedFile && isBeside && wholeItemName.test(asName))
      return [{ source, name: asName }]
    return target && isUrl(target) ? [this.#urlAddress(target)] : undefined
  }
}
