import { faultsOf, placesOf, type Fault } from './check.ts'
import { inHabitsOf } from './habits.ts'
import { inWholeLines } from './hunks.ts'
import { reconcileImports } from './imports/index.ts'
import { mergeLines } from './lines.ts'
import {
  bySide,
  editors,
  isClean,
  joinSegments,
  takeSide,
  winnerOf,
  type Choice,
  type Conflict,
  type Segment,
  type Versions,
} from './segments.ts'
import { readerFor, type Document, type Read } from './syntax/document.ts'
import { Matching } from './tree/matching.ts'
import { mergeTrees } from './tree/merge.ts'

/** Merges the versions of one file. It parses each text once, however many merges are tried. */
export class FileMerger {
  readonly #read: Read
  readonly #prefix: string
  #isTooDeep = false

  /** `prefix` is that of Tailwind's classes in the file. */
  constructor(path: string, prefix: string) {
    this.#read = readerFor(path)
    this.#prefix = prefix
  }

  /** A line merge's clean result with its imports put right, if it then passes the check. */
  accept(versions: Conflict, merged: string): string | undefined {
    return this.#unlessTooDeep(() => this.#accept(versions, merged))
  }

  /** A three-way merge: by line where that is enough, and otherwise by syntax. */
  merge(versions: Conflict): Segment[] {
    return this.#unlessTooDeep(() => this.#merge(versions))
  }

  /** `text` with the quotes, semicolons and indentation of `model`. */
  inHabitsOf(model: string, text: string): string {
    return this.#unlessTooDeep(() => {
      const [own, other] = this.#isTooDeep ? [] : [this.#read(model), this.#read(text)]
      const restyled = own && other && inHabitsOf(own, other)
      return restyled && this.#read(restyled) ? restyled : text
    })
  }

  /** What is wrong with one way of settling a merge's conflicts, that neither side has throughout. */
  faultsOfChoices(segments: Segment[], choices: Choice[]): Fault[] {
    return this.#unlessTooDeep(() => {
      const { local, upstream } = bySide((side) => this.#read(takeSide(segments, side)))
      if (this.#isTooDeep || !local || !upstream) return []
      const chosen = this.#read(joinSegments(segments, choices))
      return faultsOf(chosen, { base: local, local, upstream })
    })
  }

  /** Trees are walked by recursion, so a file that nests past the stack is merged by line. */
  #unlessTooDeep<Result>(work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      this.#isTooDeep = true
      return work()
    }
  }

  #accept(versions: Conflict, merged: string): string | undefined {
    const documents = this.#documents(versions)
    // With a version that does not parse, there is little to hold the result to.
    if (!documents)
      return editors.every((side) => this.#read(versions[side])) && !this.#read(merged)
        ? undefined
        : merged
    const segments = reconcileImports([merged], documents, this.#read)
    const text = takeSide(segments, 'local')
    return isClean(segments) && faultsOf(this.#read(text), documents).length === 0
      ? text
      : undefined
  }

  #merge(given: Conflict): Segment[] {
    const winner = winnerOf(given)
    if (winner) return [given[winner]]
    const parsed = this.#documents(given)
    const inHabits =
      parsed &&
      bySide((side) => (side === 'local' ? given.local : inHabitsOf(parsed.local, parsed[side])))
    const versions = inHabits && this.#documents(inHabits) ? inHabits : given

    const byLine = mergeLines(versions)
    const accepted = isClean(byLine) ? this.#accept(versions, takeSide(byLine, 'local')) : undefined
    if (accepted !== undefined) return [accepted]
    const documents = this.#documents(versions)
    if (!documents) return inWholeLines(isClean(byLine) ? [versions] : byLine)

    const isSound = (): boolean =>
      !isClean(byLine) && this.#faults(byLine, documents).flat().length === 0
    return inWholeLines(this.#bySyntax(documents) ?? (isSound() ? byLine : [versions]))
  }

  #documents(versions: Conflict): Versions<Document> | undefined {
    if (this.#isTooDeep) return undefined
    const { base, local, upstream } = bySide((side) => this.#read(versions[side]))
    return base && local && upstream && { base, local, upstream }
  }

  /** The faults that are left with all conflicts settled for the user, and with all for upstream. */
  #faults(segments: Segment[], documents: Versions<Document>): Fault[][] {
    return editors.map((side) => faultsOf(this.#read(takeSide(segments, side)), documents))
  }

  /** Gives nothing if the result has a fault that cannot be put to the user as a conflict. */
  #bySyntax(documents: Versions<Document>): Segment[] | undefined {
    const trees = bySide((side) => documents[side].tree)
    const matchings = {
      local: new Matching(trees.base, trees.local),
      upstream: new Matching(trees.base, trees.upstream),
    }
    const disputed = { declarations: new Set<string>(), uses: new Set<string>() }

    // Each round turns the changes behind the last round's faults into conflicts.
    for (let round = 0; round < mostRounds; round++) {
      const disputes = {
        declarations: bySide((side) =>
          placesOf(documents[side], disputed.declarations, 'declarations'),
        ),
        uses: bySide((side) => placesOf(documents[side], disputed.uses, 'uses')),
      }
      const merged = joined(mergeTrees(trees, matchings, disputes, this.#prefix))
      const segments = reconcileImports(merged, documents, this.#read)
      const [mine = [], theirs = []] = this.#faults(segments, documents)
      if ([...mine, ...theirs].some(isSyntax)) return undefined

      // The uses of a name are disputed only if disputing its declarations was not enough.
      const names = [...mine, ...theirs].map(({ name }) => name)
      const widened = [disputed.declarations, disputed.uses].find((known) =>
        names.some((name) => !known.has(name)),
      )
      if (!widened) return mine.length > 0 && theirs.length > 0 ? undefined : segments
      for (const name of names) widened.add(name)
    }
    return undefined
  }
}

const mostRounds = 6

const isSyntax = ({ kind }: Fault): boolean => kind === 'syntax'

function joined(segments: Segment[]): Segment[] {
  const result: Segment[] = []
  for (const segment of segments) {
    const last = result.at(-1)
    if (typeof segment === 'string' && typeof last === 'string')
      result[result.length - 1] = last + segment
    else result.push(segment)
  }
  return result
}

export function mergeText(versions: Conflict, path: string, prefix: string): Segment[] {
  return new FileMerger(path, prefix).merge(versions)
}
