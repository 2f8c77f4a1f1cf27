import { VibeError, type Fault } from '../../errors.ts'
import type { ItemRecord } from '../../project/records.ts'
import type { FetchedItem, Offer } from '../../registry/client.ts'
import { compareReleases, olderVibeFault } from '../../registry/release.ts'
import { builtInSource } from '../../registry/sources.ts'

/**
 * Whether an offer is older than what is installed. Versions decide. Without two that differ, a
 * revision that the record has left behind is taken for a stale copy.
 */
export function isOlder(offer: Omit<Offer, 'source'>, record: ItemRecord): boolean {
  if (offer.revision === record.revision) return false
  const order = compareReleases(offer.release, record.release)
  return order === 0 ? !!record.past?.some((step) => step.revision === offer.revision) : order < 0
}

/** What to say when a registry is behind the project. `flag` tells how to go back all the same. */
export function downgradeFault(
  offer: Offer,
  record: ItemRecord,
  flag = `run \`vibe update ${record.id} --allow-downgrade\``,
): Fault | undefined {
  if (!isOlder(offer, record)) return undefined
  const { id, release, revision } = record
  const fix = 'Bring the registry, or your copy of it, up to date.'
  if (compareReleases(offer.release, release) === 0) {
    const problem = `${id} is at revision ${revision}, and its registry has ${offer.revision}, which this project had before.`
    return { problem, fix: `${fix} If upstream itself went back, ${flag}.` }
  }
  const fault =
    offer.source === builtInSource
      ? olderVibeFault(record)
      : {
          problem: `${id} came from ${release}, and its registry is the older ${offer.release}.`,
          fix,
        }
  return { ...fault, fix: `${fault.fix} To go back on purpose, ${flag}.` }
}

export function refuseDowngrades(items: (FetchedItem & { record?: ItemRecord })[]): void {
  const [first, ...others] = items.flatMap((item) => {
    const fault = item.record && downgradeFault(item, item.record, 'add --allow-downgrade')
    return fault ? [{ ...fault, id: item.id }] : []
  })
  if (!first) return
  const names =
    others
      .slice(0, 8)
      .map(({ id }) => id)
      .join(', ') + (others.length > 8 ? ' and more' : '')
  const rest = others.length > 0 ? `, and also ${names}` : ''
  throw new VibeError('downgrade', `${first.problem} That would downgrade it${rest}.`, first.fix)
}
