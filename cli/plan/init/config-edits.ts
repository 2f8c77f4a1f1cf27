import type { Draft } from '../../project/draft.ts'
import type { Findings } from '../plan.ts'

/** Applies an edit to a config file, or, if it is not safe, tells the user exactly what to add. */
export function editConfig(
  draft: Draft,
  findings: Findings,
  file: string,
  edit: (source: string) => string | undefined,
  byHand: string[],
): void {
  const edited = edit(draft.read(file) ?? '')
  if (edited !== undefined) return draft.write(file, edited)
  const lines = byHand.map((line) => `\n    ${line}`).join('')
  findings.warnings.push(
    `${draft.relative(file)} could not be edited safely. Add this to it yourself:${lines}`,
  )
}
