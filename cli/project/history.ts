import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { codeOf, messageOf, VibeError } from '../errors.ts'
import { stateFolder } from './user-folders.ts'

// The history is kept outside the project, so that it is never committed: a folder per project,
// and in it a numbered file per command.

export const historyVersion = 1
export const commandsKept = 10
export const daysKept = 30

/** FNV-1a. Loading `node:crypto` would cost `add` more than all the rest of its history. */
function hashOf(text: string): string {
  const step = (hash: bigint, byte: number): bigint =>
    BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return Buffer.from(text).reduce(step, 0xcbf29ce484222325n).toString(16).padStart(16, '0')
}

/** Where the history of the project at a real path is kept. */
export function historyFolder(root: string): string {
  const name = basename(root).replace(/\W+/g, '-').slice(0, 40)
  return join(stateFolder(), 'undo', `${name}-${hashOf(root)}`)
}

export function isHistoryFolder(name: string): boolean {
  return /^[\w-]*-[\da-f]{16}$/.test(name)
}

/** The files of a project's history, oldest first. */
export function historyFiles(root: string): string[] {
  try {
    const folder = historyFolder(root)
    return readdirSync(folder)
      .filter((name) => /^\d{1,15}\.json$/.test(name))
      .sort((a, b) => Number.parseInt(a) - Number.parseInt(b))
      .map((name) => join(folder, name))
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return []
    throw new VibeError(
      'unreadable',
      `Could not read the history: ${messageOf(error)}.`,
      'Check its permissions, or set VIBE_STATE_DIR to a folder of your own.',
    )
  }
}
