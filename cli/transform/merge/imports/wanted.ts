import { bySide, editors, otherThan, winnerOf, type Editor, type Versions } from '../segments.ts'
import type { Document } from '../syntax/document.ts'
import { idOf, type Binding } from './declarations.ts'

/** How a file uses the names that it imports, or leaves to be auto-imported. */
type Uses = Map<string, 'type' | 'value'>

export function usesIn(documents: Document[]): Uses {
  const uses: Uses = new Map()
  for (const { name, isType, declarations = [] } of documents.flatMap((each) => each.uses)) {
    const isOwn = declarations.length > 0 && !declarations.some(({ isImport }) => isImport)
    if (!isOwn && uses.get(name) !== 'value') uses.set(name, isType ? 'type' : 'value')
  }
  return uses
}

export function bindingsIn(document: Document): Binding[] {
  return document.imports.flatMap(({ bindings }) => bindings)
}

const timesIn = (document: Document, id: string): number =>
  bindingsIn(document).filter((each) => idOf(each) === id).length

export const targetOf = ({ original, from }: Binding): string => `${original} ${from}`

/** The same for two spellings of one file's path. */
const sourceOf = ({ original, from }: Binding): string => `${original} ${from.split('/').at(-1)}`

/** The modules that a side now calls by another name, judged by the names that it still takes from them. */
function renamesBetween(
  base: Map<string, Binding>,
  side: Map<string, Binding>,
): Map<string, string> {
  const modulesOf = (bindings: Map<string, Binding>): Set<string> =>
    new Set([...bindings.values()].map(({ from }) => from))
  const [before, after] = [modulesOf(base), modulesOf(side)]
  const successors = new Map<string, Set<string>>()
  for (const [id, { from, original }] of base) {
    const now = side.get(id)
    // Vue has no other name: one of its helpers was swapped for another library's.
    if (now?.original === original && from && from !== 'vue' && !after.has(from))
      successors.set(from, (successors.get(from) ?? new Set<string>()).add(now.from))
  }
  return new Map(
    [...successors].flatMap(([from, [to, another]]) =>
      to && !another && !before.has(to) ? [[from, to]] : [],
    ),
  )
}

export interface Wanted {
  binding: Binding
  /** The side whose declaration can serve as a pattern for it. */
  donor: Editor
}

/**
 * The imports and exports that a merged file should have. Where both sides point one name at
 * different things, `preferred` has its way.
 */
export function wantedBindings(
  versions: Versions<Document>,
  used: Uses,
  preferred: Editor,
): Map<string, Wanted> {
  const bindings = bySide(
    (side) => new Map(bindingsIn(versions[side]).map((each) => [idOf(each), each])),
  )
  const uses = bySide((side) => usesIn([versions[side]]))
  const renames = {
    local: renamesBetween(bindings.base, bindings.local),
    upstream: renamesBetween(bindings.base, bindings.upstream),
  }

  function decide(id: string): Wanted | undefined {
    const { base, local, upstream } = bySide((side) => bindings[side].get(id))
    const { keyword, name } = (local ?? upstream)!
    const isImportedName = keyword === 'import' && name !== ''
    const holders = editors.filter((side) => bindings[side].has(id))
    // Neither side meant to leave an unused import, but each may have removed one of two uses.
    if (isImportedName && !used.has(name) && holders.every((side) => uses[side].has(name)))
      return undefined

    const from = (donor: Editor): Wanted => {
      const binding = bindings[donor].get(id)!
      return {
        donor,
        binding: { ...binding, from: renames[otherThan(donor)].get(binding.from) ?? binding.from },
      }
    }
    if (local && upstream) {
      const winner = winnerOf({
        base: base && targetOf(base),
        local: targetOf(local),
        upstream: targetOf(upstream),
      })
      const areOneAfterAll =
        !base && targetOf(from('local').binding) === targetOf(from('upstream').binding)
      const donor = winner ?? (areOneAfterAll ? 'local' : preferred)
      const binding = areOneAfterAll ? from(donor).binding : bindings[donor].get(id)!
      const isType = local.isType === base?.isType ? upstream.isType : local.isType
      return { donor, binding: { ...binding, isType } }
    }

    const holder = holders[0]!
    // The other side removed the base's line, and never saw one that was written beside it.
    if (base && timesIn(versions[holder], id) > timesIn(versions.base, id)) return from(holder)
    // A side that chose to use a name without importing it has it from somewhere else, and that
    // habit stands. An import that the base lacked for a name that it used is a fix, and arrives.
    const isByChoice = base || (holder === 'upstream' && !uses.base.has(name))
    if (isImportedName && uses[otherThan(holder)].has(name) && isByChoice) return undefined
    if (!base || (isImportedName && used.has(name))) return from(holder)
    const isRepointed =
      keyword === 'export' && sourceOf(base) !== sourceOf(bindings[holder].get(id)!)
    return isRepointed && holder === preferred ? from(holder) : undefined
  }

  const wanted = new Map<string, Wanted>()
  for (const id of new Set([...bindings.local.keys(), ...bindings.upstream.keys()])) {
    const decided = decide(id)
    if (!decided) continue
    const { binding } = decided
    // One side may have made a type of a name that the other has begun to call.
    const isValueNow =
      binding.keyword === 'import' &&
      used.get(binding.name) === 'value' &&
      !editors.some(
        (side) => bindings[side].get(id)?.isType && uses[side].get(binding.name) === 'value',
      )
    wanted.set(id, isValueNow ? { ...decided, binding: { ...binding, isType: false } } : decided)
  }
  return wanted
}
