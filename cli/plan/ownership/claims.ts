import type { Project } from '../../project/project.ts'
import { draftedRecords, type FileRecord, type ItemRecord } from '../../project/records.ts'
import { locateFile } from '../placing/placement.ts'

// Several items can bring a file for one path. Those whose text it is have it among their `files`,
// so that edits and updates are theirs to track. The others keep theirs in `overridden`.

export interface FileClaim extends FileRecord {
  isOverridden?: boolean
}

/** A claim, and the item that has it. */
export interface OwnedClaim extends FileClaim {
  id: string
}

/** All of an item's files, in its own order. */
export function claimsIn(record?: Pick<ItemRecord, 'files' | 'overridden'>): FileClaim[] {
  const claims: FileClaim[] = [...(record?.files ?? [])]
  for (const { position, ...file } of record?.overridden ?? [])
    claims.splice(position, 0, { ...file, isOverridden: true })
  return claims
}

/** Claims as a record holds them. */
export function asRecorded(claims: FileClaim[]): Pick<ItemRecord, 'files' | 'overridden'> {
  const overridden = claims.flatMap((each, position) =>
    each.isOverridden ? { ...each, position } : [],
  )
  return {
    files: claims.filter(({ isOverridden }) => !isOverridden),
    overridden: overridden.length > 0 ? overridden : undefined,
  }
}

/** Every item's claims, by the absolute path that they are to. */
export function claimsByPath(project: Project): Map<string, OwnedClaim[]> {
  const claims = draftedRecords(project.draft).flatMap((record) =>
    claimsIn(record).map((claim) => ({ ...claim, id: record.id })),
  )
  // An overridden file follows the one in its place, wherever the user has moved that.
  const moves = new Map(
    claims.flatMap((each) =>
      each.movedFrom && !each.isOverridden ? [[each.movedFrom, each] as const] : [],
    ),
  )
  const byPath = new Map<string, OwnedClaim[]>()
  for (const claim of claims) {
    const path = locateFile(project, (claim.isOverridden && moves.get(claim.path)) || claim)
    byPath.set(path, [...(byPath.get(path) ?? []), claim])
  }
  return byPath
}

/** The other items' claims to a path. */
export function rivalsAt(project: Project, path: string, id: string): OwnedClaim[] {
  return (
    claimsByPath(project)
      .get(path)
      ?.filter((claim) => claim.id !== id) ?? []
  )
}

/** The claim that should be on disk. Of equals, one that is there already. */
export function topOf<Claim extends FileClaim>(claims: Claim[]): Claim | undefined {
  return claims.toSorted(
    (a, b) => (b.rank ?? 0) - (a.rank ?? 0) || Number(!!a.isOverridden) - Number(!!b.isOverridden),
  )[0]
}
