import type { Project } from '../../project/project.ts'
import { readRecord, writeRecord, type FileRecord } from '../../project/records.ts'
import type { OwnedClaim } from './claims.ts'

/**
 * Gives up an item's file, and says whether its text has gone. `rivals` are the claims to its path
 * that remain. Where all of those are overridden, `settleFiles` writes the highest.
 */
export function releaseFile(
  { draft }: Project,
  path: string,
  { content, unformatted }: FileRecord,
  rivals: OwnedClaim[],
): boolean {
  const holders = rivals.filter(({ isOverridden }) => !isOverridden)
  if (holders.length === 0) {
    draft.delete(path)
    return true
  }
  // An item that found this file in its way has been using it, and now answers for it.
  for (const { id, source } of holders.filter((each) => each.content === null)) {
    const record = readRecord(draft, id)!
    const files = record.files.map((file) =>
      file.source === source ? { ...file, content, unformatted } : file,
    )
    writeRecord(draft, { ...record, files })
  }
  return false
}
