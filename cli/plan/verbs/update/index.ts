import type { Project } from '../../../project/project.ts'
import type { RegistryClient } from '../../../registry/client.ts'
import { layOut } from '../../needs/items.ts'
import { addItem, finishItems, sparePackages, type AddOptions } from '../add.ts'
import { recordsOf, selectIds, unrecordedItems } from '../../tracking/installed.ts'
import type { Layout } from '../../placing/layout.ts'
import type { Findings } from '../../plan.ts'
import { isOlder, refuseDowngrades } from '../../tracking/downgrade.ts'
import { followMoves, refuseGuesses, reportMoves, type Moves } from '../../tracking/index.ts'
import { someOf } from '../../tracking/inspect.ts'
import { keepReverts, rewindRecords } from '../../tracking/rewind.ts'
import { settleRecords } from '../../tracking/settle-record.ts'
import { recordDeletions, statedMoves, type Statements } from '../../tracking/statements.ts'
import { ItemUpdate } from './item.ts'
import { lostExports } from './lost-exports.ts'
import { companionsOf } from './companions.ts'
import { findMovedCode } from './moved/find.ts'
import { carryingEdits, withHeirs } from './moved/index.ts'
import { followRenames } from './renames.ts'
import { shedImports } from './shed-imports.ts'
import { staleImports } from './stale-imports.ts'

export interface UpdateOptions extends AddOptions, Statements {
  /** An update that was undone is to stay so. */
  keepReverted?: boolean
}

export async function planUpdate(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  names: string[],
  options: UpdateOptions = {},
): Promise<void> {
  const { overwrite = false } = options
  const ids = await selectIds(project, client, names)
  const moves = await reconcile(project, findings, ids, options)
  if (names.length === 0) findings.warnings.push(...(await unrecordedItems(project, client)))

  const layOutItems = async (some: string[]): Promise<Layout> =>
    layOut(
      project,
      client,
      await Promise.all(recordsOf(project, some).map((record) => client.refetch(record))),
    )
  let layout = await layOutItems(ids)
  const companions = names.length > 0 ? await companionsOf(project, client, layout) : []
  if (companions.length > 0) {
    findings.notes.push(
      `Upstream's changes reach into other items, so this updates ${companions.join(', ')} too.`,
    )
    await bringAgain(project, findings, companions)
    layout = await layOutItems([...ids, ...companions])
  }

  const selected = new Set([...ids, ...companions])
  const due = layout.items.filter(({ id }) => selected.has(id))
  if (!options.allowDowngrade) refuseDowngrades(due)
  const older = due.filter((item) => item.record && isOlder(item, item.record))
  if (older.length > 0)
    findings.notes.push(`Going back to an older version: ${older.map(({ id }) => id).join(', ')}.`)

  // --overwrite is for what was named: a companion's edits are never collateral.
  const isOverwritten = (id: string): boolean => overwrite && ids.includes(id)
  const pairings = await followRenames(layout, selected)
  const updates = new Map(
    pairings.map((pairing) => [
      pairing.item,
      new ItemUpdate(layout, findings, pairing, moves, isOverwritten(pairing.item.id)),
    ]),
  )
  const movedCode = await findMovedCode(layout, pairings)
  const followed = movedCode.filter(({ from }) => !isOverwritten(from.item))
  await carryingEdits(project, findings, followed, async () => {
    for (const item of layout.items)
      await (updates.get(item)?.plan() ?? addItem(layout, findings, item, false, false))
    await finishItems(layout, findings)
  })
  await sparePackages(layout, findings)
  for (const pairing of pairings.filter(({ item }) => !isOverwritten(item.id)))
    findings.warnings.push(...(await shedImports(layout, pairing)))

  const dropped = [...updates.values()].flatMap((update) => update.departures)
  const departures = withHeirs(project, findings, movedCode, dropped)
  const updated = new Set([...updates.keys()].flatMap(({ files }) => files.map(({ path }) => path)))
  findings.warnings.push(...(await staleImports(project, departures, updated)))
  findings.warnings.push(...(await lostExports(project, updated)))
}

/** Brings the draft's records in line with what git and the user have done to the project. */
async function reconcile(
  project: Project,
  findings: Findings,
  ids: string[],
  options: UpdateOptions,
): Promise<Moves> {
  await settleRecords(project, findings)
  recordDeletions(project, options)
  const moves = await followMoves(project, undefined, statedMoves(project, options))
  if (options.overwrite) refuseGuesses(moves, new Set(ids), '--overwrite would replace')
  reportMoves(findings, moves)

  for (const id of options.keepReverted ? await keepReverts(project, ids) : [])
    findings.notes.push(`What you undid in ${id} now counts as your own edit.`)
  await bringAgain(project, findings, ids)
  return moves
}

/** Takes the records back where an update was undone, so that this one brings it again. */
async function bringAgain(project: Project, findings: Findings, ids: string[]): Promise<void> {
  for (const { item, paths, strays } of await rewindRecords(project, ids)) {
    findings.notes.push(
      `An update of ${item} had been undone in ${someOf(paths)}. This brings it again.`,
    )
    for (const { path, successor } of strays)
      findings.kept.push({
        path,
        reason: `upstream renamed it to ${successor}, and you have edited both`,
      })
  }
}
