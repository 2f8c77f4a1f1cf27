import type { Span } from '../../edits.ts'
import { firstAtOrAfter } from '../../align.ts'
import {
  bySide,
  editors,
  either,
  sides,
  type Editor,
  type Segment,
  type Versions,
} from '../segments.ts'
import type { Branch, Leaf, List, Node } from '../syntax/nodes.ts'
import { mergeBranches } from './branches.ts'
import { mergeElements } from './elements.ts'
import { mergeLeaves } from './leaves.ts'
import { labelOf } from './likeness.ts'
import { mergeLists } from './lists.ts'
import type { Matching } from './matching.ts'
import { Moves } from './moves.ts'
import { indentAfter, Margin } from './output.ts'

/** What each side has in one place. There is no base for what both sides added. */
export type Rivals<T> = Record<Editor, T> & { base?: T }

/** Offsets in each version, in order, where a change must be put to the user and not just made. */
export interface Disputes {
  /** Any change to these counts, removal included. */
  declarations: Versions<number[]>
  /** These count only in the text that would win. */
  uses: Versions<number[]>
}

const startsBelowParenthesis = (node?: Node): boolean =>
  !!node && node.source.text.slice(node.outer.start, node.start).includes('\n')

/** One run of the merge over three trees. */
export class TreeMerge {
  readonly matchings: Record<Editor, Matching>
  readonly moves: Moves
  readonly prefix: string
  /** The class lists that are to be read otherwise than they are written. */
  readonly regrouped = new Map<Leaf, string>()
  readonly #disputes: Disputes

  constructor(
    matchings: Record<Editor, Matching>,
    disputes: Disputes,
    prefix: string,
    deadEnds: Set<Node>,
  ) {
    this.matchings = matchings
    this.#disputes = disputes
    this.prefix = prefix
    this.moves = new Moves(this, deadEnds)
  }

  isDisputed(spans: Partial<Versions<Span>>, winner?: Editor): boolean {
    const holds = (places: number[], span?: Span): boolean =>
      !!span && (places[firstAtOrAfter(places, span.start)] ?? Infinity) < span.end
    const { declarations, uses } = this.#disputes
    return (
      sides.some((side) => holds(declarations[side], spans[side])) ||
      (!!winner && holds(uses[winner], spans[winner]))
    )
  }

  conflict(nodes: Rivals<Node>, margin: Margin, part: 'outer' | 'bare' = 'bare'): Segment[] {
    const textOf = (node?: Node): string =>
      node ? margin.text(node, part === 'outer' ? node.outer : node) : ''
    return [either(bySide((side) => textOf(nodes[side])))]
  }

  /** Merges what the three versions have in one place, which need not be the same thing. */
  place(nodes: Rivals<Node>, margin: Margin): Segment[] {
    const { base, local, upstream } = nodes
    if (local.hash === upstream.hash) return [margin.text(local, local.outer)]
    const opening = margin.text(local, { start: local.outer.start, end: local.start })
    // What starts on a line after its parenthesis is indented from that line.
    const inner = [base, local, upstream].some(startsBelowParenthesis)
      ? new Margin(indentAfter(opening, margin.line), [base, local, upstream])
      : margin
    const inParentheses = (segments: Segment[]): Segment[] => [
      opening,
      ...segments,
      margin.text(local, { start: local.end, end: local.outer.end }),
    ]

    const keepers = editors.filter(
      (side) => base && this.matchings[side].to.get(base) === nodes[side],
    )
    if (keepers.length === 2) return inParentheses(this.same(nodes, inner))

    const [keeper] = keepers
    const replacer = keeper === 'local' ? 'upstream' : 'local'
    if (base && keeper) {
      if (!this.isDisputed(nodes, replacer) && this.moves.follows(replacer, base, nodes[keeper]))
        return this.moves.copy(replacer, nodes[replacer], nodes[replacer].outer, margin)
      return this.conflict(nodes, margin, 'outer')
    }

    const origin = this.moves.claimCommonOrigin(nodes)
    if (origin) return inParentheses(this.same({ base: origin, local, upstream }, inner))
    const areAlike =
      local.kind === upstream.kind &&
      local.form === upstream.form &&
      labelOf(local) === labelOf(upstream)
    return areAlike && (!base || this.moves.carryTheSame(nodes))
      ? inParentheses(this.#byForm({ local, upstream }, inner, 'local'))
      : this.conflict(nodes, margin, 'outer')
  }

  /** Merges three versions of one thing, for the surroundings that it has on the `host` side. */
  same(nodes: Rivals<Node>, margin: Margin, host: Editor = 'local'): Segment[] {
    const { base, local, upstream } = nodes
    if (local.hash === upstream.hash) return [margin.text(nodes[host], nodes[host])]
    const winner =
      upstream.hash === base?.hash ? 'local' : local.hash === base?.hash ? 'upstream' : undefined
    const isDisputed = this.isDisputed(nodes, winner)
    if (local.form === 'leaf')
      return isDisputed ? this.conflict(nodes, margin) : this.#byForm(nodes, margin, host)

    // Where the user has only laid the base out anew, upstream's changes go into their layout.
    const isSettled =
      winner === 'local' || (winner && margin.text(local, local) === margin.text(base!, base!))
    return isSettled && !isDisputed
      ? this.moves.copy(winner, nodes[winner], nodes[winner], margin)
      : this.#byForm(nodes, margin, host)
  }

  #byForm(nodes: Rivals<Node>, margin: Margin, host: Editor): Segment[] {
    const { form, kind } = nodes.local
    if (form === 'leaf') return mergeLeaves(this, nodes as Rivals<Leaf>, margin, host)
    const merged =
      form === 'list'
        ? mergeLists(this, nodes as Rivals<List>, margin)
        : (kind === 'element' ? mergeElements : mergeBranches)(
            this,
            nodes as Rivals<Branch>,
            margin,
          )
    return merged ?? this.conflict(nodes, margin)
  }
}

export function mergeTrees(
  trees: Versions<List>,
  matchings: Record<Editor, Matching>,
  disputes: Disputes,
  prefix: string,
): Segment[] {
  // A change that was sent after a move, and never arrived, must stay where it was made.
  const deadEnds = new Set<Node>()
  for (;;) {
    const merge = new TreeMerge(matchings, disputes, prefix, deadEnds)
    const segments = merge.same(
      trees,
      new Margin(/^[ \t]*/.exec(trees.local.source.text)![0], Object.values(trees)),
    )
    const undelivered = merge.moves.undelivered()
    if (undelivered.length === 0) return segments
    for (const home of undelivered) deadEnds.add(home)
  }
}
