import { isUtf8 } from 'node:buffer'
import { statSync, type Stats } from 'node:fs'
import { crc32 } from 'node:zlib'
import { codeOf } from '../errors.ts'
import { readBytes } from './draft.ts'
import type { FileState } from './history-entry.ts'

/** Text stays text, so that a person can find it in the history without Vibe. */
export function stateOf(bytes: Buffer, mode?: number): FileState {
  const encoding = isUtf8(bytes) ? 'utf8' : 'base64'
  return { encoding, content: bytes.toString(encoding), mode }
}

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined
    throw error
  }
}

export function permissionsOf({ mode }: Stats): number {
  return mode & 0o7777
}

/** A file's exact bytes and mode. Anything that is not a file counts as absent. */
export function readState(file: string): FileState {
  const stats = statsOf(file)
  if (!stats?.isFile()) return null
  const bytes = readBytes(file)
  return bytes ? stateOf(bytes, permissionsOf(stats)) : null
}

/** Covers all that an undo would write, so that a damaged copy is never restored. */
export function checksumOf(files: { before: FileState }[]): number {
  return crc32(JSON.stringify(files.map(({ before }) => [before?.encoding, before?.content])))
}

export function haveSameBytes(a: FileState, b: FileState): boolean {
  return a?.encoding === b?.encoding && a?.content === b?.content
}
