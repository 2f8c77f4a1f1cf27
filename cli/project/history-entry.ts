import * as v from 'valibot'
import { codeOf, VibeError } from '../errors.ts'
import { parseJson, refuseNewerFormat, validate } from '../validate.ts'
import { readBytes } from './draft.ts'
import { checksumOf } from './file-state.ts'
import { historyVersion } from './history.ts'
import { decodeText } from './text-file.ts'

const path = v.pipe(v.string(), v.regex(/^[^\0]+$/, 'is not a path'))
const mode = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0o7777))

/** Null for a file that is not there. */
const stateSchema = v.nullable(
  v.object({
    encoding: v.picklist(['utf8', 'base64']),
    content: v.string(),
    /** Absent for a new file, which takes the system's default. */
    mode: v.optional(mode),
  }),
)

const entrySchema = v.object({
  version: v.literal(historyVersion),
  root: v.string(),
  command: v.string(),
  time: v.pipe(
    v.string(),
    v.check((text) => !Number.isNaN(Date.parse(text)), 'is not a time'),
  ),
  /** Whether the package manager ran. */
  installed: v.boolean(),
  files: v.array(v.object({ path, before: stateSchema, after: stateSchema })),
  checksum: v.number(),
  /** The folders above those files, before the command. Null for one that it made. */
  folders: v.array(v.object({ path, mode: v.nullable(mode) })),
})

/** What one command did to a project. Paths are relative to `root`. */
export type HistoryEntry = v.InferOutput<typeof entrySchema>
export type FileState = v.InferOutput<typeof stateSchema>

export function readHistoryEntry(file: string, root: string): HistoryEntry {
  const hint = 'That command cannot be undone. Delete the file to reach the commands before it.'
  const damaged = (cause: string): VibeError =>
    new VibeError('damaged-history', `The history is damaged. ${cause}`, hint)
  const { text } = decodeText(readBytes(file) ?? Buffer.alloc(0))

  let entry: HistoryEntry
  try {
    const json = parseJson(text, file, hint)
    refuseNewerFormat(json, file, historyVersion)
    entry = validate(entrySchema, json, file, hint)
  } catch (error) {
    if (!(error instanceof VibeError) || codeOf(error) === 'newer-format') throw error
    throw damaged(error.message)
  }
  if (entry.root !== root) throw damaged(`${file} is about another project, ${entry.root}.`)
  if (entry.checksum !== checksumOf(entry.files))
    throw damaged(`The copies in ${file} are not as they were saved.`)
  return entry
}
