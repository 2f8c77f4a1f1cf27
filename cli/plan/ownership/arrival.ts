import { baseOf } from '../../project/records.ts'
import type { Layout, PlacedFile, PlacedItem } from '../placing/layout.ts'
import type { Findings } from '../plan.ts'
import { adoptHint } from '../rendering/adopted.ts'
import { isAsInstalled } from '../tracking/edits.ts'
import { claimsIn, rivalsAt, topOf, type FileClaim, type OwnedClaim } from './claims.ts'
import { dependentsOf } from './dependents.ts'

export interface Arrival {
  overwrite?: boolean
  /** The user has named the item, so its files and rules go on top of other items'. */
  raise?: boolean
}

/** Writes a file unless the user or another item has one at its path. */
export async function placeNewFile(
  layout: Layout,
  findings: Findings,
  item: PlacedItem,
  file: PlacedFile,
  arrival: Arrival,
): Promise<FileClaim> {
  const { draft } = layout.project
  const { id } = item
  const path = draft.relative(file.path)
  const placed = { source: file.source, path, slot: file.slot, movedFrom: file.movedFrom }
  const existing = draft.read(path)

  const rivals = (existing === undefined ? [] : rivalsAt(layout.project, file.path, id)).filter(
    ({ content }) => content !== null,
  )
  if (rivals.length > 0) {
    const rank = rankAmong(layout, item, file, rivals, arrival)
    const claim = { ...placed, content: file.content, rank }
    const isWritten = arrival.overwrite && topOf<FileClaim>([claim, ...rivals]) === claim
    if (isWritten) draft.write(path, file.content)
    layout.contested.add(file.path)
    return { ...claim, isOverridden: !isWritten }
  }

  // With both `cn.js` and `cn.ts` there, imports of the user's one could reach ours.
  const twin =
    /\.[jt]s$/.test(path) &&
    draft.find([path.replace(/[jt](?=s$)/, (letter) => (letter === 'j' ? 't' : 'j'))])
  const isTaken =
    !arrival.overwrite && (existing === undefined ? !!twin : existing !== file.content)

  // Vibe's own file can only be one whose record was lost. Another registry's may be a copy by other means.
  const old = claimsIn(item.record).find(({ source }) => source === file.source)
  const wasThere = old ? old.found : existing !== undefined && item.source.namespace !== ''
  const found = (wasThere && !arrival.overwrite) || undefined
  if (isTaken && existing && (await isAsInstalled(draft, file.path, file.content)))
    return { ...placed, found, content: existing, unformatted: file.content }
  if (!isTaken) draft.write(path, file.content)
  else
    findings.kept.push({
      path: existing === undefined && twin ? draft.relative(twin) : path,
      reason: `a different file is there; ${adoptHint(id)}\`vibe add ${id} --overwrite\` replaces it`,
    })
  return isTaken ? { ...placed, content: null } : { ...placed, found, content: file.content }
}

function rankAmong(
  layout: Layout,
  item: PlacedItem,
  file: PlacedFile,
  rivals: OwnedClaim[],
  { raise }: Arrival,
): number | undefined {
  const top = topOf(rivals)!
  const above = (top.rank ?? 0) + 1
  const old = claimsIn(item.record).find(({ source }) => source === file.source)
  if (old && old.content !== null) return raise ? above : old.rank

  const holder = layout.items.find(({ id }) => id === top.id)
  const isNewToo = !!holder && !holder.record && !layout.named.has(holder.id)
  const buildsOnIt = dependentsOf(layout.items, top.id).has(item.id)
  const agrees = baseOf(top) === file.content
  // An item that only comes along with another takes no file from one that the app has.
  if (raise || buildsOnIt || isNewToo || agrees) return above
  return Math.min(...rivals.map(({ rank = 0 }) => rank)) - 1
}
