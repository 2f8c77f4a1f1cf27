import { Draft } from '../../project/draft.ts'
import type { Project } from '../../project/project.ts'
import {
  baseOf,
  draftedRecords,
  readableRecords,
  readRecord,
  writeRecord,
} from '../../project/records.ts'
import type { Findings } from '../plan.ts'
import { isUnedited } from '../tracking/edits.ts'
import {
  asRecorded,
  claimsByPath,
  claimsIn,
  topOf,
  type FileClaim,
  type OwnedClaim,
} from './claims.ts'
import { dependentsOf } from './dependents.ts'

/**
 * Gives each of these paths the file of its highest claim, unless the user has edited the one that
 * is there, and has every record say whether its own is on disk. It runs once a verb has planned
 * all its items, since it changes the records of others.
 */
export async function settleFiles(
  project: Project,
  findings: Findings,
  paths: Set<string>,
): Promise<void> {
  const { draft } = project
  const saved = new Draft(draft.root)
  const savedClaim = ({ id, source }: OwnedClaim): FileClaim | undefined =>
    claimsIn(readableRecords(saved, [id])[0]).find((each) => each.source === source)
  const hasNewText = (claim: OwnedClaim): boolean => {
    const before = savedClaim(claim)
    return !before || baseOf(before) !== baseOf(claim)
  }
  const takeovers: Takeover[] = []

  for (const [path, all] of claimsByPath(project)) {
    const claims = all.filter(({ content }) => content !== null)
    if (!paths.has(path) || (claims.length < 2 && !claims[0]?.isOverridden)) continue

    const holders = claims.filter(({ isOverridden }) => !isOverridden)
    const updated = topOf(holders.filter(hasNewText))
    // Items that agreed on a file all take its fix, whichever is updated first.
    if (updated && topOf(holders) !== updated) updated.rank = (topOf(holders)!.rank ?? 0) + 1

    const top = topOf(claims)!
    let standing = updated ?? topOf(holders)
    const name = draft.relative(path)
    const displaced = holders.find((each) => baseOf(each) !== baseOf(top) && !hasNewText(each))

    if (!standing || baseOf(standing) !== baseOf(top)) {
      const isFree =
        !draft.exists(path) ||
        (standing && !standing.found && (await isUnedited(draft, path, standing.content)))
      if (isFree) draft.write(path, top.content!)
      if (isFree || !standing) standing = top
      else if (hasNewText(top) || savedClaim(top)?.rank !== top.rank)
        findings.kept.push({
          path: name,
          reason: `${standing.found ? 'it is your own' : 'you have changed it'}; \`vibe add ${top.id} --overwrite\` replaces it`,
        })
    }
    const isRenewal = !!savedClaim(top) && !savedClaim(top)?.isOverridden
    if (displaced && baseOf(standing) === baseOf(top) && !isRenewal)
      takeovers.push({ by: top.id, from: displaced.id, path: name })

    for (const claim of claims) {
      const isOverridden = baseOf(claim) !== baseOf(standing)
      if (isOverridden && claim !== top && !savedClaim(claim) && !hasNewText(standing))
        findings.kept.push({
          path: name,
          reason: `it is that of ${standing.id}; \`vibe add ${claim.id}\` replaces it`,
        })
      const { content, unformatted, found, movedFrom } = standing
      const shared = {
        content,
        unformatted,
        found,
        movedFrom: movedFrom ?? (name === claim.path ? undefined : claim.path),
        path: name,
      }
      amend(draft, { ...claim, ...(!isOverridden && claim.isOverridden && shared), isOverridden })
    }
  }
  reportTakeovers(draft, findings, takeovers)
}

function amend(draft: Draft, { id, ...claim }: OwnedClaim): void {
  const record = readRecord(draft, id)!
  const claims = claimsIn(record).map((each) => (each.source === claim.source ? claim : each))
  writeRecord(draft, { ...record, ...asRecorded(claims) })
}

interface Takeover {
  by: string
  from: string
  path: string
}

function reportTakeovers(draft: Draft, findings: Findings, takeovers: Takeover[]): void {
  const pairs = new Map(takeovers.map((each) => [`${each.by} ${each.from}`, each]))
  for (const { by, from } of pairs.values()) {
    const paths = takeovers.flatMap((each) =>
      each.by === by && each.from === from ? each.path : [],
    )
    const isMeant = dependentsOf(draftedRecords(draft), from).has(by)
    const told = isMeant ? findings.notes : findings.warnings
    told.push(`${by} replaced ${paths.join(', ')} of ${from}. Removing it puts that back.`)
  }
}
