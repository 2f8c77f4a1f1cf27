import type { Span } from '../../edits.ts'
import { firstAtOrAfter } from '../../align.ts'
import { otherThan, type Editor, type Segment } from '../segments.ts'
import { haveSameComments, haveSameFrame, type Item, type Node } from '../syntax/nodes.ts'
import type { Rivals, TreeMerge } from './merge.ts'
import { Margin, Output } from './output.ts'

interface Homes {
  nodes: Node[]
  starts: number[]
}

/** Takes one side's changes to a node to wherever the other side has moved it: its home. */
export class Moves {
  readonly #merge: TreeMerge
  readonly #deadEnds: Set<Node>
  readonly #homes: Record<Editor, Homes>
  readonly #promised = new Set<Node>()
  readonly #delivered = new Set<Node>()
  readonly #companions = new Map<Node, Item[]>()

  constructor(merge: TreeMerge, deadEnds: Set<Node>) {
    this.#merge = merge
    this.#deadEnds = deadEnds
    const homesOf = (side: Editor): Homes => {
      const nodes = [...merge.matchings[side].moved].sort(
        (a, b) => a.start - b.start || b.end - a.end,
      )
      return { nodes, starts: nodes.map(({ start }) => start) }
    }
    this.#homes = { local: homesOf('local'), upstream: homesOf('upstream') }
  }

  undelivered(): Node[] {
    return [...this.#promised].filter((home) => !this.#delivered.has(home))
  }

  /** Whether all that `edited` changes in `base` is in parts that the mover has kept somewhere. */
  follows(mover: Editor, base: Node, edited: Node): boolean {
    const homes: Node[] = []
    const { to, items } = this.#merge.matchings[otherThan(mover)]
    const reaches = (was?: Node, is?: Node): boolean => {
      if (was?.hash === is?.hash) return true
      if (!was || !is || to.get(was) !== is) return false
      const home = this.#merge.matchings[mover].to.get(was)
      if (home) return homes.push(home) > 0 && !this.#deadEnds.has(home)
      if (was.form === 'branch' && is.form === 'branch')
        return (
          haveSameFrame(was, is) &&
          [...was.fields].every(([name, node]) => reaches(node, is.fields.get(name)))
        )
      if (was.form !== 'list' || is.form !== 'list' || was.items.length !== is.items.length)
        return false
      return was.items.every((item, at) => {
        const next = was.rule.order === 'free' ? items.get(item) : is.items[at]
        return next && haveSameComments(item, next) && reaches(item.node, next.node)
      })
    }
    if (!reaches(base, edited)) return false
    for (const home of homes) this.#promised.add(home)
    return true
  }

  /** Sends new siblings after a node that the mover has put in a wrapper. False if they cannot go. */
  accompany(home: Node, items: Item[]): boolean {
    if (this.#deadEnds.has(home)) return false
    this.#promised.add(home)
    this.#companions.set(home, items)
    return true
  }

  /** The base's nodes that a side has moved into a span. */
  originsIn(side: Editor, span: Span): Node[] {
    return this.#homesIn(side, span).map((home) => this.#merge.matchings[side].from.get(home)!)
  }

  carryTheSame({ local, upstream }: Rivals<Span>): boolean {
    const mine = new Set(this.originsIn('local', local))
    return this.originsIn('upstream', upstream).some((origin) => mine.has(origin))
  }

  /** The node of the base that both sides moved to this place, if there is one. */
  claimCommonOrigin({ local, upstream }: Rivals<Node>): Node | undefined {
    const { matchings } = this.#merge
    const origin = matchings.local.from.get(local)
    if (!origin || origin !== matchings.upstream.from.get(upstream)) return undefined
    this.#delivered.add(local).add(upstream)
    return origin
  }

  /** Whether the other side has removed what was moved here, or has moved it somewhere else. */
  isContested(mover: Editor, home: Node): boolean {
    const { moved, from, statements } = this.#merge.matchings[mover]
    if (!moved.has(home) || (home.kind !== 'element' && !statements.has(home))) return false
    const other = this.#merge.matchings[otherThan(mover)]
    const edited = other.to.get(from.get(home)!)
    return !edited || other.moved.has(edited)
  }

  /** A stretch of one side's text, with the other side's changes to whatever was moved into it. */
  copy(side: Editor, owner: Node, span: Span, margin: Margin): Segment[] {
    const output = new Output(margin)
    let cursor = span.start
    for (const home of this.#homesIn(side, span)) {
      if (home.start < cursor || this.#delivered.has(home)) continue
      const isContested = this.isContested(side, home)
      const nodes = isContested ? undefined : this.#rivalsOf(side, home)
      if (!isContested && !nodes) continue

      const before = margin.text(owner, { start: cursor, end: home.start })
      this.#delivered.add(home)
      cursor = home.end
      if (nodes) this.#deliver(side, nodes, output.write(before))
      else {
        const text = before.slice(before.trimEnd().length) + margin.text(home, home)
        output.write([before.trimEnd(), { base: '', local: '', upstream: '', [side]: text }])
      }
    }
    return output.write(margin.text(owner, { start: cursor, end: span.end })).segments
  }

  #homesIn(side: Editor, { start, end }: Span): Node[] {
    const { nodes, starts } = this.#homes[side]
    return nodes
      .slice(firstAtOrAfter(starts, start), firstAtOrAfter(starts, end))
      .filter((home) => home.end <= end)
  }

  /** The versions of a moved node, if the other side has anything to bring to it. */
  #rivalsOf(mover: Editor, home: Node): Rivals<Node> | undefined {
    const { matchings } = this.#merge
    const base = matchings[mover].from.get(home)!
    const edited = matchings[otherThan(mover)].to.get(base)
    // The user's layout is worth bringing, too.
    const isIdle = mover === 'local' && edited?.hash === base.hash && !this.#companions.has(home)
    if (!edited || isIdle) return undefined
    return mover === 'local'
      ? { base, local: home, upstream: edited }
      : { base, local: edited, upstream: home }
  }

  #deliver(mover: Editor, nodes: Rivals<Node>, output: Output): void {
    const { indent } = output
    output.write(this.#merge.same(nodes, new Margin(indent, Object.values(nodes)), mover))
    for (const item of this.#companions.get(nodes[mover]) ?? []) {
      const node = item.node!
      output.write(item.gap.replace(/\n[ \t]*$/, `\n${indent}`))
      output.write(this.copy(otherThan(mover), node, item, new Margin(output.indent, [node])))
    }
  }
}
