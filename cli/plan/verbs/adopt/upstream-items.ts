import { codeOf, VibeError } from '../../../errors.ts'
import { shadcnNamespace } from '../../../project/shadcn.ts'
import type { FetchedItem, RegistryClient } from '../../../registry/client.ts'
import { revisionOf } from '../../../registry/revision.ts'
import type { UpstreamHistory } from './upstream-history.ts'

const isOutOfReach = (error: unknown): error is VibeError =>
  error instanceof VibeError && /^(unreachable|registry-error)$/.test(codeOf(error) ?? '')

/** Today's items: from the registry, or from the clone's built files when that is out of reach. */
export class UpstreamItems implements Pick<RegistryClient, 'dependency' | 'essential'> {
  isOffline = false
  readonly #client: RegistryClient
  readonly #style: string
  readonly #history?: UpstreamHistory

  constructor(client: RegistryClient, style: string, history?: UpstreamHistory) {
    this.#client = client
    this.#style = style
    this.#history = history
  }

  /** Each of these that upstream has. One request goes first, to see if the registry answers. */
  async all([first, ...rest]: string[]): Promise<FetchedItem[]> {
    const found = [first && (await this.#item(first))]
    found.push(...(await Promise.all(rest.map((name) => this.#item(name)))))
    const items = found.flatMap((item) => item || [])
    if (items.length > 0 || !this.isOffline) return items
    throw new VibeError(
      'unreachable',
      `The registry is out of reach, and the clone has no built items of the style ${this.#style}.`,
      'Run again when you are online.',
    )
  }

  async dependency(parent: FetchedItem, ref: string): Promise<FetchedItem> {
    return (this.isOffline && this.#fromClone(ref)) || this.#client.dependency(parent, ref)
  }

  essential(name: 'tokens' | 'isolation' | 'cn'): Promise<FetchedItem> {
    return this.#client.essential(name)
  }

  async #item(name: string): Promise<FetchedItem | undefined> {
    if (this.isOffline) return this.#fromClone(name)
    try {
      return await this.#client.fetch(this.#client.source(shadcnNamespace), name)
    } catch (error) {
      // Some hosts answer every unknown name with a page.
      if (codeOf(error) === 'html-response') return undefined
      if (!isOutOfReach(error)) throw error
      if (!this.#history) {
        const hint = `${error.hint} Or give --history a clone of shadcn-vue, which needs no network.`
        throw new VibeError(error.code, error.message, hint)
      }
      this.isOffline = true
      return this.#fromClone(name)
    }
  }

  #fromClone(name: string): FetchedItem | undefined {
    const item = this.#history?.builtItem(name, this.#style)
    const source = this.#client.source(shadcnNamespace)
    const id = source.ref(name)
    return item && { id, ref: id, source, item, revision: revisionOf(item) }
  }
}
