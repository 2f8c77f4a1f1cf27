import { looksRestyled } from '../../likeness.ts'
import { asConflicts } from '../hunks.ts'
import { takeSide, type Segment } from '../segments.ts'
import { readerFor, type Document } from '../syntax/document.ts'
import { importLine, importOf, withImports } from './imports.ts'
import type { DeclarationEdit } from './lift.ts'
import { exportedAs, needsOf, topLevelOf, type TopLevel } from './top-level.ts'

export interface Destination {
  path: string
  text: string
  /** Merges three versions of a declaration. */
  merge: (base: string, local: string, upstream: string, installed?: string) => Promise<Segment[]>
  /** An import of the old file's, as this one would write it. */
  respecify: (specifier: string) => string
}

/** A file with the user's edit made in the declaration that has moved into it. */
export interface Landing {
  segments: Segment[]
  /** The names in the edit that mean nothing here, or something else. They make it a conflict. */
  unmet: string[]
}

const line = (text: string): string => `${text}\n`

export async function landDeclaration(edit: DeclarationEdit, to: Destination): Promise<Landing> {
  const read = readerFor(to.path)
  const target = read(to.text)
  const present = target ? topLevelOf(target) : new Map<string, TopLevel>()
  const helpers = edit.helpers.filter(
    ({ text }) => ![...present.values()].some((each) => looksRestyled(each.text, text)),
  )
  const lead = helpers.map(({ text }) => `${text}\n\n`).join('')

  const arrived = present.get(edit.key)
  // The user's own changes to this file have taken it away.
  if (!target || !arrived) {
    const conflict = {
      base: line(edit.base.text),
      local: line(lead + edit.local.text),
      upstream: '',
    }
    return { segments: [to.text.replace(/\n?$/, '\n'), conflict], unmet: [] }
  }

  // To be exported is part of the move, and no change to merge.
  const isExported = arrived.isExported || (edit.local.isExported && !edit.base.isExported)
  const textOf = (version: TopLevel): string => line(exportedAs(isExported, version))
  const installed = edit.installed.text === edit.base.text ? undefined : textOf(edit.installed)
  const merged = await to.merge(textOf(edit.base), textOf(edit.local), textOf(arrived), installed)
  const [before, after] = [to.text.slice(0, arrived.start), to.text.slice(arrived.end)]
  const inPlace = (middle: Segment[]): Segment[] => [before, ...middle, after.replace(/^\n/, '')]
  const result = read(takeSide(inPlace([lead, ...merged]), 'local'))

  const { local } = edit.origin
  const needs = new Set([edit.local, ...helpers].flatMap((each) => needsOf(local, each)))
  const missing = [...needs].filter((name) =>
    result?.uses.some((use) => use.name === name && !use.declarations),
  )
  const unmet = [
    ...missing.filter((name) => !importOf(local, name)),
    ...[...needs].filter((name) => meansAnother(name, edit, helpers, target, to)),
  ]
  const lines = missing
    .flatMap((name) => importOf(local, name) ?? [])
    .map((binding) => importLine(local, binding, to.respecify(binding.from)))

  const middle =
    result && unmet.length === 0
      ? [lead, ...merged]
      : asConflicts(lead + takeSide(merged, 'local'), line(arrived.text))
  return { segments: withImports(inPlace(middle), target, lines, read), unmet }
}

/** Whether the user brought in a name that the new file has for something else. */
function meansAnother(
  name: string,
  { origin }: DeclarationEdit,
  helpers: TopLevel[],
  target: Document,
  { respecify }: Destination,
): boolean {
  if (!target.names.top.declared.has(name) || origin.installed.names.top.declared.has(name))
    return false
  const [mine, theirs] = [importOf(origin.local, name), importOf(target, name)]
  if (!mine) return helpers.some(({ names }) => names.includes(name))
  return mine.original !== theirs?.original || respecify(mine.from) !== theirs.from
}
