import * as v from 'valibot'
import { codeOf, VibeError } from '../errors.ts'
import { splitSides } from '../transform/git-markers.ts'
import { parseJson, refuseNewerFormat, validate } from '../validate.ts'
import { aliasNames, primitiveLibraries } from './config.ts'
import type { Draft } from './draft.ts'

export const recordsFolder = '.vibe'
/** Format 2 only adds fields. Its number is what stops 0.1.0, which would downgrade the item. */
const recordVersion = 2
// Tailwind scans `.json` files for class names, and skips `.lock`.
const extension = '.lock'

const strings = v.record(v.string(), v.string())

const placeSchema = v.object({
  /** The file's path in the registry item. */
  source: v.string(),
  /** Its path in the project. */
  path: v.string(),
  /** The alias that placed it, and its path below that. */
  slot: v.optional(v.object({ alias: v.picklist(aliasNames), name: v.string() })),
})

const fileSchema = v.object({
  ...placeSchema.entries,
  /** Where it would be, had the user not moved it. */
  movedFrom: v.optional(v.string()),
  /** Set once the user has said that they deleted it. */
  deleted: v.optional(v.literal(true)),
  /** Set when an update had to pass the file by, so that a later one returns to it. */
  behind: v.optional(v.literal(true)),
  /** Set when `vibe adopt` was unsure of the base, until an update has said so. */
  unsure: v.optional(v.literal(true)),
  /** Set when the project had this very file before the item came, so that it outlives the item. */
  found: v.optional(v.literal(true)),
  /** The text as installed, which is the merge base. Null when the user's own file was there. */
  content: v.nullable(v.string()),
  /** The text before the app's formatter and linter, where they changed it. */
  unformatted: v.optional(v.string()),
  /** While git's markers are in the file: the other bases that it may turn out to stand on. */
  rivals: v.optional(v.array(v.string())),
  /** Of several items' files for one path, the highest is on disk. */
  rank: v.optional(v.number()),
})

const styleRuleSchema = v.object({
  within: v.array(v.string()),
  name: v.string(),
  value: v.optional(v.string()),
  nth: v.optional(v.number()),
  implied: v.optional(v.literal(true)),
  preceded: v.optional(v.literal(true)),
  rank: v.optional(v.number()),
  yours: v.optional(v.object({ css: v.string(), rank: v.number() })),
})

const pastFileSchema = v.object({
  /** The file's source after the update. Absent if the update deleted it. */
  source: v.optional(v.string()),
  /** Its place before, if the update renamed or deleted it. */
  was: v.optional(placeSchema),
  added: v.optional(v.literal(true)),
  /** The length of the base that the patch fits. */
  lines: v.optional(v.number()),
  /** What turns that base into the one before it. */
  patch: v.optional(v.array(v.pipe(v.string(), v.regex(/^\d+,\d+:/, 'should be a hunk')))),
  /** A hash of the user's file before the update, where its text alone would not give that away. */
  edited: v.optional(v.string()),
})

/** How the item was before one update. */
const pastStepSchema = v.object({
  revision: v.optional(v.string()),
  files: v.optional(v.array(pastFileSchema)),
  styles: v.optional(v.array(styleRuleSchema)),
})

const recordSchema = v.object({
  version: v.picklist([1, recordVersion]),
  /** `badge`, `@team/card`, `owner/repo/card`, or a host and a name for an item that came from a bare URL. */
  id: v.string(),
  /** What `vibe add` would be given to fetch it. */
  source: v.string(),
  /** The folder or URL that stood in for the built-in registry. */
  registry: v.optional(v.string()),
  revision: v.string(),
  /** The package that the revision came from, as in `vibe-vue@0.2.0`. */
  release: v.optional(v.string()),
  /** False for an item that was only pulled in by another. */
  requested: v.boolean(),
  form: v.object({
    typescript: v.boolean(),
    primitives: v.picklist(primitiveLibraries),
    prefix: v.string(),
    isolated: v.optional(v.boolean()),
    rem: v.optional(v.number()),
    /** Copied by another tool, for the app's own Tailwind and stylesheet. */
    adopted: v.optional(v.literal(true)),
  }),
  /** Ids of the items that it needs. */
  needs: v.array(v.string()),
  packages: v.array(v.string()),
  /** Each import as the registry writes it, and as it was written into the files. */
  imports: strings,
  /** What the item claims in the stylesheet. */
  styles: v.optional(v.array(styleRuleSchema)),
  /** On the tokens: what `vibe theme` applied, and the file without it. */
  theme: v.optional(
    v.object({
      tokens: v.object({ light: strings, dark: strings, theme: v.optional(strings) }),
      pristine: v.string(),
    }),
  ),
  files: v.array(fileSchema),
  /** Its files whose path holds another item's, each with its position among all of them. */
  overridden: v.optional(v.array(v.object({ ...fileSchema.entries, position: v.number() }))),
  /** The way back from the latest updates, newest first. */
  past: v.optional(v.array(pastStepSchema)),
})

export type ItemRecord = v.InferOutput<typeof recordSchema>
export type FileRecord = ItemRecord['files'][number]
export type PastStep = v.InferOutput<typeof pastStepSchema>
export type PastFile = v.InferOutput<typeof pastFileSchema>

/** A file's base as upstream had it, before the app's tools. */
export function baseOf({ content, unformatted }: FileRecord): string | null {
  return unformatted ?? content
}

/** A folder per registry. Any further slash becomes `+`, which no name has. */
export function recordPath(id: string): string {
  return `${recordsFolder}/${id.replace(/(?<=\/.*)\//g, '+')}${extension}`
}

function idOfFile(path: string): string {
  return path.slice(0, -extension.length).replaceAll('+', '/')
}

/** Whether an id is that of one of Vibe's own items, wherever it was fetched from. */
export function isOwnId(id: string): boolean {
  return !id.includes('/') || id.startsWith('@vibe/')
}

/** The item whose record is at a path in the project, if one is. */
export function recordIdAt(path: string): string | undefined {
  const isRecord = path.startsWith(`${recordsFolder}/`) && path.endsWith(extension)
  return isRecord ? idOfFile(path.slice(recordsFolder.length + 1)) : undefined
}

export function installedIds(draft: Draft): string[] {
  const below = (folder: string): string[] =>
    draft.list(`${recordsFolder}/${folder}`).flatMap((name) => {
      if (name.endsWith(extension)) return [idOfFile(folder + name)]
      return folder ? [] : below(`${name}/`)
    })
  return below('').sort()
}

/** A command reads most records more than once. */
const parsed = new WeakMap<Draft, Map<string, { text: string; record: ItemRecord }>>()

export function readRecord(draft: Draft, id: string): ItemRecord | undefined {
  const text = draft.read(recordPath(id))
  if (text === undefined) return undefined
  const known = parsed.get(draft) ?? parsed.set(draft, new Map()).get(draft)!
  if (known.get(id)?.text !== text) known.set(id, { text, record: parseRecord(text, id) })
  return known.get(id)!.record
}

export function parseRecord(text: string, id: string): ItemRecord {
  const path = recordPath(id)
  if (text.includes('\n=======') && splitSides(text)) {
    throw new VibeError(
      'record-conflict',
      `Two branches changed ${id}, and git left a conflict in ${path}.`,
      `\`vibe update ${id}\` settles it. Leave the record as it is until then: it holds the merge base of both.`,
    )
  }

  const hint = `Restore it from version control; during a git merge, \`vibe update ${id}\` does that. With no copy left, delete it and run \`vibe add ${id}\`, which keeps your files but cannot update the edited ones.`
  try {
    const json = parseJson(text, path, hint)
    refuseNewerFormat(json, path, recordVersion)
    return { ...validate(recordSchema, json, path, hint), id }
  } catch (error) {
    if (!(error instanceof VibeError) || codeOf(error) === 'newer-format') throw error
    throw new VibeError('damaged-record', `The record of ${id} is damaged. ${error.message}`, hint)
  }
}

/** Every record that can be read, for a survey. A damaged one is for `doctor` to report. */
export function readableRecords(draft: Draft, ids = installedIds(draft)): ItemRecord[] {
  return ids.flatMap((id) => {
    try {
      return readRecord(draft, id) ?? []
    } catch (error) {
      if (error instanceof VibeError) return []
      throw error
    }
  })
}

/** The readable records, with those that the draft is yet to write. */
export function draftedRecords(draft: Draft): ItemRecord[] {
  const planned = draft
    .plannedBelow(recordsFolder)
    .flatMap((path) => recordIdAt(draft.relative(path)) ?? [])
  return readableRecords(draft, [...new Set([...installedIds(draft), ...planned])].sort())
}

export function writeRecord(draft: Draft, record: Omit<ItemRecord, 'version'>): void {
  // Through the schema, which puts the keys in one order whoever built the object.
  const stored = v.parse(recordSchema, { ...record, version: recordVersion })
  for (const file of stored.files) if (file.unformatted === file.content) delete file.unformatted
  const textAs = (version: number): string => `${JSON.stringify({ ...stored, version }, null, 2)}\n`
  const path = recordPath(record.id)
  // A record takes the new format with its first real change.
  const saved = draft.read(path)
  if (saved === undefined || saved !== textAs(1)) draft.write(path, textAs(recordVersion))
}

export function deleteRecord(draft: Draft, id: string): void {
  draft.delete(recordPath(id))
}
