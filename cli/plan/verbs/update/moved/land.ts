import { dirname, join } from 'node:path'
import { relativeImport } from '../../../../project/paths.ts'
import type { Project } from '../../../../project/project.ts'
import { landDeclaration } from '../../../../transform/merge/declarations/land.ts'
import { asConflicts } from '../../../../transform/merge/hunks.ts'
import {
  isClean,
  joinSegments,
  takeSide,
  type Segment,
} from '../../../../transform/merge/segments.ts'
import { isScriptFile } from '../../../../transform/scripts.ts'
import type { Findings } from '../../../plan.ts'
import { mergerFor } from '../../../tracking/changes.ts'
import { withOwnImportsMoved } from '../renames.ts'
import type { Cargo } from './lift.ts'

/** Makes the lifted edits again, in the files as the update has left them in the draft. */
export async function landEdits(
  project: Project,
  findings: Findings,
  cargo: Cargo[],
): Promise<void> {
  const { draft } = project
  // A file's own edits are back in it before any other file's join them.
  const isRest = ({ kind }: Cargo): number => Number(kind === 'rest')
  for (const each of cargo.toSorted((a, b) => isRest(b) - isRest(a))) {
    const { from, to } = each
    const path = draft.relative(to.path)
    const earlier = findings.conflicts.find((conflict) => conflict.path === path)
    const into = (text: string): Promise<Segment[]> => mergeInto(project, findings, each, text)

    const segments = earlier?.segments.length
      ? asConflicts(
          takeSide(await into(takeSide(earlier.segments, 'local')), 'local'),
          takeSide(await into(takeSide(earlier.segments, 'upstream')), 'upstream'),
        )
      : await into(draft.read(path) ?? to.content)
    const format = to.state === 'new' ? draft.formatOf(from.path) : undefined
    draft.write(path, joinSegments(segments), format)

    findings.conflicts = findings.conflicts.filter((conflict) => conflict !== earlier)
    if (!isClean(segments)) findings.conflicts.push({ item: to.item, path, segments })
  }
  report(project, findings, cargo)
}

async function mergeInto(
  project: Project,
  findings: Findings,
  cargo: Cargo,
  text: string,
): Promise<Segment[]> {
  const { from, to } = cargo
  if (cargo.kind === 'rest') return [cargo.text]
  if (cargo.kind !== 'declaration') {
    const local = withOwnImportsMoved(cargo.local, from.base, from.path, to.path)
    const installed = from.file.unformatted && from.installed
    return mergerFor(project, to.path)(from.base, local, text, installed)
  }

  const { segments, unmet } = await landDeclaration(cargo.edit, {
    path: to.path,
    text,
    merge: mergerFor(project, isScriptFile(to.path) ? to.path : `${to.path}.ts`),
    respecify: (specifier) =>
      specifier.startsWith('.')
        ? relativeImport(dirname(to.path), join(dirname(from.path), specifier))
        : specifier,
  })
  const [was, now] = [from, to].map(({ path }) => project.draft.relative(path))
  if (unmet.length > 0)
    findings.warnings.push(
      `Your edit of ${cargo.name} uses ${unmet.join(', ')} as ${was} had it, and ${now} does not. It is left as a conflict there.`,
    )
  return segments
}

function report({ draft }: Project, findings: Findings, cargo: Cargo[]): void {
  const carried = cargo.filter(({ kind }) => kind !== 'rest')
  for (const outcome of findings.items) {
    const { name, action } = outcome
    if (action === 'add' || !carried.some(({ from, to }) => [from.item, to.item].includes(name)))
      continue
    outcome.action = findings.conflicts.some(({ item }) => item === name) ? 'conflict' : 'merge'
  }

  const notes = carried
    .filter(({ from, to }) => from.path !== to.path)
    .map(({ from, to }) => {
      const along = carried.filter((each) => each.from === from && each.to === to)
      const names = along.flatMap((each) => (each.kind === 'declaration' ? each.name : []))
      const what = names.length === along.length ? `of ${names.join(', ')} ` : ''
      return `Your edits ${what}in ${draft.relative(from.path)} follow that code to ${draft.relative(to.path)}.`
    })
  findings.notes.push(...new Set(notes))
}
