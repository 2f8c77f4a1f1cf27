import type { Project } from '../../../../project/project.ts'
import type { Findings } from '../../../plan.ts'
import type { Departure } from '../stale-imports.ts'
import type { MovedCode } from './find.ts'

/**
 * Plans an update so that the user's edits follow the code that it moves. They are lifted out of
 * the draft, `planItems` updates each item with no knowledge of the others, and they are put back.
 */
export async function carryingEdits(
  project: Project,
  findings: Findings,
  moves: MovedCode[],
  planItems: () => Promise<void>,
): Promise<void> {
  const edited = moves.filter(({ from }) => from.local !== from.installed)
  if (edited.length === 0) return planItems()

  const [{ liftEdits }, { landEdits }] = await Promise.all([
    import('./lift.ts'),
    import('./land.ts'),
  ])
  const cargo = []
  for (const moved of edited) cargo.push(...(await liftEdits(project, moved)))
  await planItems()
  await landEdits(project, findings, cargo)
}

/** Gives the dropped files that went on elsewhere their new paths, and reports them as renamed. */
export function withHeirs(
  { draft }: Project,
  findings: Findings,
  moves: MovedCode[],
  departures: Departure[],
): Departure[] {
  return departures.map((departure) => {
    const heir = moves.find(({ from }) => from.path === departure.from)?.heir
    if (!heir?.isOpen) return departure
    const [from, to] = [draft.relative(departure.from), draft.relative(heir.path)]
    if (heir.state === 'new') findings.renames.push({ item: heir.item, from, to, by: 'upstream' })
    return { from: departure.from, to: heir.path }
  })
}
