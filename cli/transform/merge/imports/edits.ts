import { insertion, type Edit } from '../../edits.ts'
import type { Versions } from '../segments.ts'
import type { Document } from '../syntax/document.ts'
import { describeBindings, idOf, type Binding, type Declaration } from './declarations.ts'
import { rewriteDeclaration } from './rewrite.ts'
import { bindingsIn, targetOf, type Wanted } from './wanted.ts'

interface Change {
  declaration: Declaration
  kept: Binding[]
  added: Binding[]
  from: string
}

const semicolonAt = (text: string, at: number): string => (text[at] === ';' ? ';' : '')
const lineStartAt = (text: string, at: number): number => text.lastIndexOf('\n', at - 1) + 1
const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(lineStartAt(text, at), at))![0]

/** What each declaration keeps of its own names. The user's have first claim on a name. */
function keepWanted(
  merged: Document,
  versions: Versions<Document>,
  wanted: Map<string, Wanted>,
): Change[] {
  const counts = [versions.local, versions.upstream].map((document) => {
    const count = new Map<string, number>()
    for (const id of bindingsIn(document).map(idOf)) count.set(id, (count.get(id) ?? 0) + 1)
    return count
  })
  const users = new Set(versions.local.imports.map(describeBindings))
  const isUsers = (declaration: Declaration): number => +users.has(describeBindings(declaration))
  const seen = new Map<string, number>()

  const changes = merged.imports
    .toSorted((a, b) => isUsers(b) - isUsers(a))
    .map((declaration): Change => {
      const { bindings } = declaration
      const modules = bindings.flatMap((binding) => wanted.get(idOf(binding))?.binding.from ?? [])
      const from =
        modules.includes(declaration.from) || !declaration.source
          ? declaration.from
          : modules[0] || declaration.from
      const kept = bindings.filter((binding) => {
        const id = idOf(binding)
        const goal = wanted.get(id)?.binding
        // A side that repeats a name, as for a type and a value, has its reasons.
        const allowed = Math.max(...counts.map((count) => count.get(id) ?? 0))
        const isRight =
          goal &&
          targetOf(goal) === targetOf({ ...binding, from }) &&
          goal.isType === binding.isType
        if (!goal || !(isRight || allowed > 1) || (seen.get(id) ?? 0) >= allowed) return false
        seen.set(id, (seen.get(id) ?? 0) + 1)
        return true
      })
      return { declaration, kept, added: [], from }
    })
  return changes.sort((a, b) => a.declaration.start - b.declaration.start)
}

/** Where neither side imports from a module twice, a second declaration gives its names to the first. */
function joinSplit(changes: Change[], { text }: Document, versions: Versions<Document>): void {
  const kindOf = ({ keyword, isType }: Declaration, from: string): string =>
    `${keyword} ${isType} ${from}`
  const splitByChoice = new Set(
    [versions.local, versions.upstream].flatMap(({ imports }) => {
      const seen = new Set<string>()
      return imports
        .map((each) => kindOf(each, each.from))
        .filter((kind) => seen.size === seen.add(kind).size)
    }),
  )
  const hosts = new Map<string, Change>()
  for (const change of changes) {
    const { declaration, kept, from } = change
    const kind = kindOf(declaration, from)
    const isPlainList = kept.length > 0 && kept.every(({ inBraces }) => inBraces)
    if (!isPlainList || declaration.keyword !== 'import' || splitByChoice.has(kind)) continue
    const host = hosts.get(kind)
    const hasComments = /\/[/*]/.test(text.slice(declaration.start, declaration.source?.start))
    if (!host) hosts.set(kind, change)
    else if (!hasComments) host.added.push(...kept.splice(0))
  }
}

/** The edit that takes out neighbouring declarations, with their lines if nothing else is on them. */
function removal(text: string, first: Declaration, last: Declaration): Edit {
  const [lineStart, end] = [
    lineStartAt(text, first.start),
    last.end + semicolonAt(text, last.end).length,
  ]
  const rest = /^[ \t]*(\n|$)(\n*)/.exec(text.slice(end, end + 200))
  if (!rest || text.slice(lineStart, first.start).trim())
    return { start: first.start, end: end + +(text[end] === ' '), text: '' }
  const isAfterSpace = /(^|\n\n|>\n)$/.test(text.slice(Math.max(lineStart - 2, 0), lineStart))
  return {
    start: lineStart,
    end: end + rest[0].length - (isAfterSpace ? 0 : rest[2]!.length),
    text: '',
  }
}

/** Where a declaration that the merged file lacks goes: beside the neighbours that it has in its own. */
function placed(
  line: string,
  pattern: Declaration,
  donor: Document,
  merged: Document,
  peers: Change[],
): Edit | undefined {
  const { text } = merged
  const before = donor.imports
    .filter(({ start }) => start < pattern.start)
    .map(({ bindings }) => new Set(bindings.map(idOf)))
    .reduceRight<Change | undefined>(
      (found, ids) =>
        found ??
        peers.find(({ kept, added }) => [...kept, ...added].some((each) => ids.has(idOf(each)))),
      undefined,
    )?.declaration
  if (before) {
    const lineEnd =
      before.end + /^;?([ \t]*\/\/.*)?/.exec(text.slice(before.end, before.end + 500))![0].length
    return insertion(lineEnd, `\n${indentAt(text, before.start)}${line}`)
  }
  const first = peers[0]?.declaration
  if (first) return insertion(first.start, `${line}\n${indentAt(text, first.start)}`)

  const { isSetup } = donor.parsed.scripts.find(
    ({ start, end }) => start <= pattern.start && pattern.end <= end,
  )!
  const script =
    merged.parsed.scripts.find((each) => each.isSetup === isSetup) ?? merged.parsed.scripts[0]
  if (!script) return undefined
  const code = text.slice(script.start, script.end)
  const indent = /\n([ \t]*)\S/.exec(`\n${code}`)?.[1] ?? ''
  if (pattern.keyword === 'export')
    return insertion(script.start + code.trimEnd().length, `\n${indent}${line}`)
  const at = script.program.directives.at(-1)?.end ?? script.start
  if (at > script.start) return insertion(at, `\n${indent}${line}`)
  return insertion(at + +code.startsWith('\n'), `${indent}${line}\n`)
}

/** The edits that leave a merged file with exactly the wanted imports and exports. */
export function editsFor(
  merged: Document,
  versions: Versions<Document>,
  wanted: Map<string, Wanted>,
): Edit[] {
  const { text } = merged
  const changes = keepWanted(merged, versions, wanted)
  const present = new Set(changes.flatMap(({ kept }) => kept.map(idOf)))
  joinSplit(changes, merged, versions)
  const marksTypesInline =
    [versions.local, versions.upstream]
      .flatMap(({ imports }) => imports)
      .find(({ bindings }) => bindings.some(({ isType }) => isType))?.isType === false

  const fresh = new Map<string, Change & { donor: Document }>()
  for (const [id, { binding, donor: side }] of wanted) {
    if (present.has(id)) continue
    const hosts = changes.filter(
      ({ declaration, from }) =>
        binding.inBraces &&
        from === binding.from &&
        declaration.keyword === binding.keyword &&
        declaration.bindings.some(({ inBraces }) => inBraces),
    )
    const host =
      hosts.find(({ declaration }) => declaration.isType === binding.isType) ??
      (binding.isType && marksTypesInline ? hosts[0] : undefined)
    if (host) {
      host.added.push(binding)
      continue
    }
    const donor = versions[side]
    const pattern = donor.imports.find(({ bindings }) =>
      bindings.some((each) => idOf(each) === id),
    )!
    const own = pattern.bindings.find((each) => idOf(each) === id)!
    // A name that has stopped being a type cannot stay under `import type`.
    const declaration = { ...pattern, isType: pattern.isType && binding.isType }
    const key = `${side} ${pattern.start} ${declaration.isType} ${binding.from}`
    const change = fresh.get(key) ?? { declaration, kept: [], added: [], from: binding.from, donor }
    fresh.set(key, change)
    if (own.isType === binding.isType || !own.inBraces) change.kept.push(own)
    else change.added.push(binding)
  }

  const isLiving = ({ kept, added }: Change): boolean => kept.length + added.length > 0
  const edits: Edit[] = []
  const successors = new Map<Change, string[]>()
  for (const { declaration, kept, added, from, donor } of fresh.values()) {
    const rewritten = rewriteDeclaration(donor.text, declaration, kept, added, from)
    const line = declaration.isType
      ? rewritten
      : rewritten.replace(/^(\w+) type(?=\s*[{*]| \w+ from)/, '$1')
    const peers = changes.filter((change) => change.declaration.keyword === declaration.keyword)
    const living = peers.filter(isLiving)
    // With no neighbour left to go by, it takes the place of one that is going.
    const vacancy = living.length === 0 ? peers[0] : undefined
    if (vacancy) successors.set(vacancy, [...(successors.get(vacancy) ?? []), line])
    const edit =
      !vacancy &&
      placed(line + semicolonAt(donor.text, declaration.end), declaration, donor, merged, living)
    if (edit) edits.push(edit)
  }
  const opener = edits.findLast((edit) => edit.text.endsWith('\n'))
  if (
    opener &&
    changes.length === 0 &&
    !/^[ \t]*(\n|<|$)/.test(text.slice(opener.start, opener.start + 200))
  )
    opener.text += '\n'

  let first: Declaration | undefined
  for (const [at, change] of changes.entries()) {
    const { declaration, kept, added, from } = change
    const { start, end } = declaration
    if (isLiving(change) || successors.has(change)) {
      const rewritten =
        successors.get(change)?.join(`${semicolonAt(text, end)}\n${indentAt(text, start)}`) ??
        rewriteDeclaration(text, declaration, kept, added, from)
      if (rewritten !== text.slice(start, end)) edits.push({ start, end, text: rewritten })
      continue
    }
    first ??= declaration
    const next = changes[at + 1]
    if (
      next &&
      !isLiving(next) &&
      !successors.has(next) &&
      /^;?\s*$/.test(text.slice(end, next.declaration.start))
    )
      continue
    edits.push(removal(text, first, declaration))
    first = undefined
  }
  return edits
}
