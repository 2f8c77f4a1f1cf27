import { freshClientFor } from '../plan/clients.ts'
import { resolveConflicts, type Plan } from '../plan/plan.ts'
import { planUpdate, type UpdateOptions } from '../plan/verbs/update/index.ts'
import { requireProject } from '../project/project.ts'
import { readRecord } from '../project/records.ts'
import { Draft } from '../project/draft.ts'
import { count, paint, print } from '../terminal/output.ts'
import { visibleChanges } from '../terminal/plan.ts'
import { takeSide } from '../transform/merge/segments.ts'
import { confirmOrCancel, runChange, type Flags, type Outcome } from './shared.ts'

export async function run(names: string[], flags: Flags & UpdateOptions): Outcome {
  let draft: Draft
  const { conflicts } = await runChange(flags, {
    async plan({ app, findings }) {
      draft = app.draft
      await planUpdate(
        await requireProject(app),
        findings,
        freshClientFor(draft, flags, findings.warnings),
        names,
        flags,
      )
    },
    review: (plan) => review(plan, draft),
    headline({ items, kept }) {
      if (items.some(({ action }) => action !== 'unchanged')) return undefined
      return kept.length > 0 ? 'Everything else is up to date.' : 'Everything is up to date.'
    },
  })
  return conflicts.length > 0 && !flags.dryRun ? 3 : 0
}

/** Shows each item's changes, and asks about each conflict. */
async function review(planned: Plan, draft: Draft): Promise<Plan> {
  if (visibleChanges(planned).length === 0) return planned
  const { paintDiff, unifiedDiff } = await import('../terminal/diff.ts')
  const { askAbout } = await import('./conflict-prompt.ts')
  let plan = planned

  for (const { name, action } of planned.items.filter((item) => item.action !== 'unchanged')) {
    const paths = new Set(readRecord(draft, name)?.files.map(({ path }) => path))
    const installed = readRecord(new Draft(draft.root), name)?.files ?? []
    const verdict = {
      conflict: paint.red('has conflicts'),
      merge: 'merges with your edits',
      add: 'is a new dependency',
    }[action as string]
    print('', `${paint.bold(name)} ${verdict ?? 'takes the new version'}`)

    for (const { path, after } of planned.files.filter((file) => paths.has(file.path))) {
      const from = planned.renames.find(({ to, by }) => to === path && by === 'upstream')?.from
      const conflict = planned.conflicts.find((each) => each.path === path)
      // A new file has a conflict if an edit has followed moved code into it.
      const before =
        planned.files.find((file) => file.path === (from ?? path))?.before ??
        (conflict && takeSide(conflict.segments, 'local'))
      if (!before) continue
      if (from) print(`${from} becomes ${path}`)
      const merging = conflict?.segments.length ? takeSide(conflict.segments, 'local') : after
      // A replaced file is formatted only once it is written, so both sides are shown as they came.
      const old = installed.find((file) => file.path === (from ?? path) && file.content === before)
      if (merging !== before)
        print(...paintDiff(unifiedDiff(path, old?.unformatted ?? before, merging)))

      if (conflict) plan = resolveConflicts(plan, conflict, await askAbout(conflict))
    }
  }

  print('')
  const changed = visibleChanges(plan).length
  await confirmOrCancel(
    changed > 0
      ? `Apply the update to ${count(changed, 'file')}?`
      : 'Record the update, with your files as they are?',
  )
  return plan
}
