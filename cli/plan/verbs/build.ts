import * as v from 'valibot'
import { usageError, VibeError } from '../../errors.ts'
import type { Draft } from '../../project/draft.ts'
import { plainFormat } from '../../project/text-file.ts'
import type { BuiltRegistry } from '../../registry/build/index.ts'
import { namespaceOf } from '../../registry/build/namespace.ts'
import { wholeItemName } from '../../registry/schema.ts'
import { realTarget } from '../placing/safe-path.ts'

export interface OutputOptions {
  /** The files that the registry was built from. */
  sources: Set<string>
  /** The output folder, as messages name it. */
  label: string
  overwrite?: boolean
}

/** What a build does to files other than its own current ones. */
export interface OutputChanges {
  /** Items that the registry had at its last build, and has no more. */
  removed: string[]
  /** Files that are written over, and that Vibe did not build for this registry. */
  replaced: string[]
}

// Whatever tool wrote the folder, these are read as far as they go.
const text = v.fallback(v.optional(v.string()), undefined)
const markSchema = v.object({ vibe: v.object({ registry: v.string() }) })
const earlierItemSchema = v.object({
  name: v.string(),
  meta: v.fallback(v.optional(markSchema), undefined),
})
const earlierIndexSchema = v.object({
  name: v.string(),
  homepage: text,
  builtFrom: text,
  items: v.array(v.fallback(earlierItemSchema, { name: '' })),
})

type EarlierIndex = v.InferOutput<typeof earlierIndexSchema>

/** `other-tool` is this registry, as something other than Vibe built it. */
type Author = 'this' | 'other-tool' | 'stranger'

/** Plans a built registry into its output folder, which is the draft's root. */
export function planOutput(
  draft: Draft,
  built: BuiltRegistry,
  options: OutputOptions,
): OutputChanges {
  const sources = new Set(
    [...options.sources].filter((file) => draft.exists(file)).map((file) => realTarget(file)),
  )
  const isSource = (file: string): boolean => sources.has(realTarget(draft.absolute(file)))
  const source = [...built.files.keys()].find(isSource)
  if (source) {
    throw usageError(
      `The output would overwrite ${options.label}/${source}, which the registry is built from.`,
      'Give --output a folder of its own.',
    )
  }

  const namespace = namespaceOf(built.index.name)
  const earlier = readAs(draft, 'registry.json', earlierIndexSchema)
  const isOwnIndex = earlier && isSameRegistry(earlier, built.index)
  const listed = new Set(earlier?.items.map(({ name }) => name))

  function authorOf(file: string): Author {
    const isListed = listed.has(file.replace(/\.json$/, ''))
    if (file === 'registry.json' || isListed) {
      if (!isOwnIndex) return 'stranger'
      if (!isListed) return earlier.items.every(({ meta }) => meta) ? 'this' : 'other-tool'
    }
    const item = readAs(draft, file, earlierItemSchema)
    if (item?.meta) return item.meta.vibe.registry === namespace ? 'this' : 'stranger'
    // shadcn's build leaves an index of only the last file that it was given.
    const isEarlierBuild = isListed || (isOwnIndex && `${item?.name}.json` === file)
    return isEarlierBuild ? 'other-tool' : 'stranger'
  }

  const overwritten = [...built.files]
    .filter(([file, json]) => draft.exists(file) && draft.read(file) !== json)
    .map(([file]) => ({ file, author: authorOf(file) }))
  const strangers = overwritten
    .filter(({ author }) => author === 'stranger')
    .map(({ file }) => file)
  if (strangers.length > 0 && !options.overwrite)
    throw occupied(options.label, strangers, isOwnIndex ? undefined : earlier)

  // An index can name anything, so only a file that bears this registry's mark goes.
  const removed = [...listed].filter((name) => {
    const file = `${name}.json`
    const isStale = wholeItemName.test(name) && !built.files.has(file)
    return isStale && !isSource(file) && authorOf(file) === 'this'
  })

  for (const name of removed) draft.delete(`${name}.json`)
  // JSON on the wire is UTF-8, however the file that it replaces was saved.
  built.files.forEach((json, file) => draft.write(file, json, plainFormat))
  const replaced = overwritten.filter(({ author }) => author !== 'this').map(({ file }) => file)
  return { removed, replaced }
}

/** One project may keep several registries under one name, so the name alone does not tell. */
function isSameRegistry(earlier: EarlierIndex, now: BuiltRegistry['index']): boolean {
  if (namespaceOf(earlier.name) !== namespaceOf(now.name)) return false
  // Only Vibe's own build says which file it came from.
  if (earlier.items.every(({ meta }) => !meta)) return true
  const names = new Set(now.items.map(({ name }) => name))
  const kept = earlier.items.filter(({ name }) => names.has(name)).length
  if (kept === earlier.items.length) return true
  if (earlier.builtFrom !== now.builtFrom) return false
  // With no item in common, all that is likely is that the only one was renamed.
  return kept > 0 || (earlier.items.length === 1 && earlier.homepage === now.homepage)
}

function readAs<Schema extends v.GenericSchema>(
  draft: Draft,
  file: string,
  schema: Schema,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, draft.readJson(file))
  } catch {
    return undefined
  }
}

/** The first few of what may be hundreds of files. */
export function someOf(files: string[]): string {
  const shown = files.slice(0, 8).join(', ')
  return files.length > 8 ? `${shown} and ${files.length - 8} more` : shown
}

function occupied(label: string, files: string[], other: EarlierIndex | undefined): VibeError {
  const cause = other
    ? `${label} holds another registry ("${other.name}", with ${someOf(other.items.map(({ name }) => name)) || 'no items'})`
    : `${label} holds files that this registry did not build`
  return new VibeError(
    'exists',
    `${cause}, and the build would overwrite ${someOf(files)}.`,
    'Give --output a folder of its own, or pass --overwrite to replace those files.',
  )
}
