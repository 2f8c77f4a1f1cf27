import { statSync } from 'node:fs'
import { posix } from 'node:path'
import * as v from 'valibot'
import { messageOf, VibeError } from '../../../errors.ts'
import { Repository, type Change } from '../../../project/git-objects.ts'
import { toLf } from '../../../project/text-file.ts'
import { itemSchema, type Item } from '../../../registry/schema.ts'
import { nameKey } from './names.ts'

/** A file as upstream once had it. */
export interface Revision {
  commit?: string
  time: number
  style?: string
  /** Its name within the item. */
  name: string
  text: string
}

const sourcePath = /(?:^|\/)(?:([^/]+)\/)?ui\/([^/]+)\/[^/]+\.(?:vue|ts)$/
const builtPath = /(?:^|\/)(?:styles\/([^/]+)\/|r\/|registry\/|^)([^/]+)\.json$/
/** Copies that were never served: test apps, and the templates that styles are made from. */
const unpublished = /(^|\/)(tests?|fixtures|playground|templates|bases|node_modules)\//

/** Early items had a `name` for each file, where later ones have a `path`. */
const builtSchema = v.object({
  files: v.array(
    v.object({ name: v.optional(v.string()), path: v.optional(v.string()), content: v.string() }),
  ),
})

function unreadable(folder: string, cause: string): VibeError {
  return new VibeError(
    'no-history',
    `Upstream's history cannot be read from ${folder}: ${cause}.`,
    "Give --history a full git clone of shadcn-vue's repository.",
  )
}

function parsed<Schema extends v.GenericSchema>(
  schema: Schema,
  text: string,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(text))
  } catch {
    return undefined
  }
}

/** Every revision of some items in a clone of upstream, from their sources and their built JSON. */
export class UpstreamHistory {
  readonly isShallow: boolean
  /** The time of the last commit. */
  readonly end: number
  readonly #folder: string
  readonly #repository: Repository
  /** Oldest first. */
  readonly #changes = new Map<string, (Change & { style?: string })[]>()
  readonly #texts = new Map<string, string>()

  /** `own` is the app's repository, whose copies would pass for upstream's revisions. */
  constructor(folder: string, own?: Repository) {
    this.#folder = folder
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw unreadable(folder, 'there is no such folder')
    this.#repository = this.#attempt(() => new Repository(folder))
    if (this.#repository.gitFolder === own?.gitFolder)
      throw unreadable(folder, "it belongs to the app's own repository")

    // Along the main line, a commit's time is when its files could first be copied.
    const options = ['--first-parent', '-m', '--no-renames']
    const changes = this.#attempt(() => this.#repository.log(['vue', 'ts', 'json'], options))
    this.isShallow = this.#repository.isShallow
    this.end = changes[0]?.time ?? 0
    for (const change of changes.reverse()) {
      const [, style, item] = sourcePath.exec(change.path) ?? builtPath.exec(change.path) ?? []
      if (!item || unpublished.test(change.path)) continue
      const list = this.#changes.get(item) ?? this.#changes.set(item, []).get(item)!
      list.push({ ...change, style: style === 'registry' ? undefined : style })
    }
  }

  /** Reads these items' blobs, all at once. It gives how many of the items upstream ever had. */
  load(items: string[]): number {
    const blobs = items.flatMap((item) => this.#changes.get(item) ?? []).map(({ blob }) => blob)
    const unread = blobs.filter((blob) => !this.#texts.has(blob))
    for (const [blob, text] of this.#attempt(() => this.#repository.read(unread)))
      this.#texts.set(blob, text)
    return items.filter((item) => this.#changes.has(item)).length
  }

  /** The revisions of a loaded item's files, oldest first, by the `nameKey` of each file. */
  revisionsOf(item: string): Map<string, Revision[]> {
    const revisions = new Map<string, Revision[]>()
    for (const { kind, path, blob, commit, time, style } of this.#changes.get(item) ?? []) {
      const text = this.#texts.get(blob)
      if (kind === 'deleted' || text === undefined) continue
      const files = path.endsWith('.json')
        ? (parsed(builtSchema, text)?.files ?? [])
        : [{ path, name: undefined, content: text }]

      for (const file of files) {
        const name = posix.basename((file.path ?? file.name ?? '').replaceAll('\\', '/'))
        const list = revisions.get(nameKey(name)) ?? []
        // The registry was once below `lib/`, where its imports would be taken for the app's helpers.
        const content = toLf(file.content).replaceAll('@/lib/registry/', '@/registry/')
        if (list.findLast((each) => each.style === style)?.text !== content)
          revisions.set(nameKey(name), [...list, { commit, time, style, name, text: content }])
      }
    }
    return revisions
  }

  /** An item as the clone's last commit has it built, which stands in for the registry. */
  builtItem(name: string, style: string): Item | undefined {
    this.load([name])
    const latest = new Map(this.#changes.get(name)?.map((change) => [change.path, change]))
    const [best] = [...latest.values()]
      .filter((each) => each.kind !== 'deleted' && each.path.endsWith('.json'))
      .filter((each) => (each.style ?? style) === style)
      .sort(
        (a, b) =>
          +a.path.startsWith('deprecated/') - +b.path.startsWith('deprecated/') || b.time - a.time,
      )
    return best && parsed(itemSchema, this.#texts.get(best.blob) ?? '')
  }

  #attempt<Result>(read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      throw unreadable(this.#folder, messageOf(error))
    }
  }
}
