import { applyEdits, type Edit } from '../../edits.ts'
import { looksRestyled } from '../../likeness.ts'
import { joinSegments } from '../segments.ts'
import { readerFor, type Document } from '../syntax/document.ts'
import { importLine, importOf, withImports } from './imports.ts'
import { isWithin, needsOf, topLevelOf, topLevelUses, type TopLevel } from './top-level.ts'

/** The user's version of a declaration that upstream has moved. */
export interface DeclarationEdit {
  key: string
  base: TopLevel
  /** What the app's tools made of the base. */
  installed: TopLevel
  local: TopLevel
  /** The user's own declarations that it needs, in their order. */
  helpers: TopLevel[]
  /** The file that it was in, as the user has it and as it was installed. */
  origin: Record<'local' | 'installed', Document>
}

export interface Lifted {
  edits: DeclarationEdit[]
  /** The user's file without them. */
  rest: string
  /** Whether they were all that the user had changed, but for its layout. */
  wereAll?: boolean
}

interface Texts {
  base: string
  installed: string
  local: string
  /** Absent if upstream has dropped the file. */
  upstream?: string
}

/**
 * Takes the user's edits out of the declarations that are leaving a file, so that the rest of it
 * merges. `leaving` gives, by key, the import that reaches each one's new file, if it is exported.
 */
export function liftDeclarations(
  path: string,
  texts: Texts,
  leaving: Map<string, string | undefined>,
): Lifted {
  const read = readerFor(path)
  const [base, installed, local] = [texts.base, texts.installed, texts.local].map(read)
  if (!base || !installed || !local) return { rest: texts.local, edits: [] }
  const [bases, olds, mine] = [topLevelOf(base), topLevelOf(installed), topLevelOf(local)]
  const own = [...mine].flatMap(([key, each]) => (olds.has(key) ? [] : each))

  const edits = [...leaving.keys()].flatMap((key): DeclarationEdit[] => {
    const [was, now] = [bases.get(key), mine.get(key)]
    const old = olds.get(key) ?? was
    if (!was || !old || !now || [was, old].some(({ text }) => looksRestyled(text, now.text)))
      return []
    const helpers = helpersOf(local, now, own)
    const origin = { local, installed }
    return [{ key, base: was, installed: old, local: now, helpers, origin }]
  })

  const moving = (all: Map<string, TopLevel>): TopLevel[] =>
    [...leaving.keys()].flatMap((key) => all.get(key) ?? [])
  const spare = sparedBy(local, moving(mine), [...new Set(edits.flatMap(({ helpers }) => helpers))])
  const changes = new Map<TopLevel, Edit>([
    ...edits.map(({ local: each, installed: { text } }) => [each, { ...each, text }] as const),
    ...spare.map((each) => [each, removal(local.text, each)] as const),
  ])

  // An edit that did without an import may have taken that away too.
  const lines = edits
    .flatMap(({ key }) => (olds.has(key) ? needsOf(installed, olds.get(key)!) : []))
    .filter((name) => !local.names.top.declared.has(name))
    .filter((name) => !local.uses.some((use) => use.name === name))
    .flatMap((name) => importOf(installed, name) ?? [])
    .map((binding) => importLine(installed, binding))

  // Where only the user's own code in this file needs one, it is imported from its new place.
  const upstream = texts.upstream === undefined ? undefined : read(texts.upstream)
  for (const [key, from] of upstream ? leaving : []) {
    const declaration = mine.get(key)
    const isNeeded = (name: string): boolean =>
      !upstream?.names.top.declared.has(name) &&
      usesOutside(local, [...moving(mine), ...spare], name) >
        usesOutside(installed, moving(olds), name)
    if (!from || !declaration?.names.some(isNeeded)) continue
    changes.set(declaration, removal(local.text, declaration))
    const keyword = key.startsWith('type') ? 'import type' : 'import'
    lines.push(`${keyword} { ${declaration.names.filter(isNeeded).join(', ')} } from '${from}'`)
  }

  if (changes.size === 0) return { rest: texts.local, edits }
  const lifted = applyEdits(local.text, [...changes.values()])
  const rest = joinSegments(withImports([lifted], local, [...new Set(lines)], read))
  const wereAll =
    looksRestyled(rest, installed.text) && read(rest)?.tree.hash === installed.tree.hash
  return { rest, edits, wereAll }
}

function helpersOf(document: Document, declaration: TopLevel, own: TopLevel[]): TopLevel[] {
  const reached = new Set([declaration])
  for (const each of reached) {
    const needs = needsOf(document, each)
    for (const helper of own)
      if (helper.names.some((name) => needs.includes(name))) reached.add(helper)
  }
  return own.filter((each) => reached.has(each))
}

function usesOutside(document: Document, spans: TopLevel[], name: string): number {
  return topLevelUses(document).filter(
    (use) => use.name === name && !spans.some((span) => isWithin(span, use.at)),
  ).length
}

/** The helpers that nothing needs once `moving` has gone. */
function sparedBy(document: Document, moving: TopLevel[], helpers: TopLevel[]): TopLevel[] {
  const spare = helpers.filter(
    ({ isExported, names }) =>
      !isExported &&
      names.every((name) => usesOutside(document, [...moving, ...helpers], name) === 0),
  )
  return spare.length === helpers.length ? spare : sparedBy(document, moving, spare)
}

function removal(text: string, { start, end }: TopLevel): Edit {
  const isAfterSpace = /(^|\n\n|>\n)$/.test(text.slice(Math.max(start - 2, 0), start))
  const after = (isAfterSpace ? /^\n*/ : /^\n?/).exec(text.slice(end))![0]
  return { start, end: end + after.length, text: '' }
}
