import fs from 'node:fs'
import { messageOf } from '../../errors.ts'
import type { Undoing } from '../plan.ts'
import { removeEmptyFolders } from './lock.ts'

/**
 * Ends an undo whose files are back: puts the folders as they were, and takes the command off the
 * history. That comes last, so that after a kill the next `undo` finishes this one.
 */
export function finishUndo({ entryFile, madeFolders, lostFolders }: Undoing): string[] {
  try {
    for (const folder of madeFolders) removeEmptyFolders(folder, folder)
    for (const { path, mode } of lostFolders) fs.chmodSync(path, mode)
    fs.rmSync(entryFile, { force: true })
    return []
  } catch (error) {
    return [
      `The files are back, but the command is still in the history: ${messageOf(error)}. Delete ${entryFile} to reach the commands before it.`,
    ]
  }
}
