import * as v from 'valibot'
import { codeOf, VibeError } from '../errors.ts'
import { parseJson, refuseNewerFormat, validate } from '../validate.ts'
import { aliasNames, primitiveLibraries } from './config.ts'
import type { Draft } from './draft.ts'

export const recordsFolder = '.vibe'
const recordVersion = 1
// Tailwind scans `.json` files for class names, and skips `.lock`.
const extension = '.lock'

const strings = v.record(v.string(), v.string())

const fileSchema = v.object({
  /** The file's path in the registry item. */
  source: v.string(),
  /** Its path in the project. */
  path: v.string(),
  /** The alias that placed it, and its path below that. */
  slot: v.optional(v.object({ alias: v.picklist(aliasNames), name: v.string() })),
  /** Set when an update had to pass the file by, so that a later one returns to it. */
  behind: v.optional(v.literal(true)),
  /** Set when `vibe adopt` was unsure of the base, until an update has said so. */
  unsure: v.optional(v.literal(true)),
  /** The text as installed, which is the merge base. Null when the user's own file was there. */
  content: v.nullable(v.string()),
  /** The text before the app's formatter and linter, where they changed it. */
  unformatted: v.optional(v.string()),
})

const styleRuleSchema = v.object({
  within: v.array(v.string()),
  name: v.string(),
  value: v.optional(v.string()),
})

const recordSchema = v.object({
  version: v.literal(recordVersion),
  /** `badge`, `@team/card`, or a host and a name for an item that came from a bare URL. */
  id: v.string(),
  /** What `vibe add` would be given to fetch it. */
  source: v.string(),
  /** The folder or URL that stood in for the built-in registry. */
  registry: v.optional(v.string()),
  revision: v.string(),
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
  /** What the item added to the stylesheet. */
  styles: v.optional(v.array(styleRuleSchema)),
  /** On the tokens: what `vibe theme` applied, and the file without it. */
  theme: v.optional(
    v.object({
      tokens: v.object({ light: strings, dark: strings, theme: v.optional(strings) }),
      pristine: v.string(),
    }),
  ),
  files: v.array(fileSchema),
})

export type ItemRecord = v.InferOutput<typeof recordSchema>
export type FileRecord = ItemRecord['files'][number]

function pathOf(id: string): string {
  return `${recordsFolder}/${id}${extension}`
}

/** The item whose record is at a path in the project, if one is. */
export function recordIdAt(path: string): string | undefined {
  const isRecord = path.startsWith(`${recordsFolder}/`) && path.endsWith(extension)
  return isRecord ? path.slice(recordsFolder.length + 1, -extension.length) : undefined
}

export function installedIds(draft: Draft): string[] {
  const below = (folder: string): string[] =>
    draft.list(`${recordsFolder}/${folder}`).flatMap((name) => {
      if (name.endsWith(extension)) return [folder + name.slice(0, -extension.length)]
      return folder ? [] : below(`${name}/`)
    })
  return below('').sort()
}

export function readRecord(draft: Draft, id: string): ItemRecord | undefined {
  const path = pathOf(id)
  const text = draft.read(path)
  if (text === undefined) return undefined

  const hint = `Restore it from version control. Or delete it and run \`vibe add ${id}\`, which keeps your files.`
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
export function readableRecords(draft: Draft): ItemRecord[] {
  return installedIds(draft).flatMap((id) => {
    try {
      return readRecord(draft, id) ?? []
    } catch (error) {
      if (error instanceof VibeError) return []
      throw error
    }
  })
}

export function writeRecord(draft: Draft, record: Omit<ItemRecord, 'version'>): void {
  // Through the schema, which puts the keys in one order whoever built the object.
  const stored = v.parse(recordSchema, { ...record, version: recordVersion })
  for (const file of stored.files) if (file.unformatted === file.content) delete file.unformatted
  draft.write(pathOf(record.id), `${JSON.stringify(stored, null, 2)}\n`)
}

export function deleteRecord(draft: Draft, id: string): void {
  draft.delete(pathOf(id))
}
