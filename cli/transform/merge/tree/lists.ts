import { mergeLines } from '../lines.ts'
import { bySide, either, winnerOf, type Conflict, type Segment, type Side } from '../segments.ts'
import type { Item, List, Node } from '../syntax/nodes.ts'
import { regroupedClasses } from './class-pool.ts'
import { gatheredIn, isAgreed, presenceOf } from './fates.ts'
import { ListLayout } from './layout.ts'
import { quoted } from './leaves.ts'
import type { Rivals, TreeMerge } from './merge.ts'
import { inMergedOrder } from './order.ts'
import { indentAfter, Margin, Output } from './output.ts'
import { slotsOf, type Slot } from './slots.ts'

/** A slot's neighbours when every conflict is settled one way. */
interface Neighbours {
  gap: string
  gapAfter: string
  /** The next item that is more than a comment. */
  next?: Item
}

function marginOf(indent: string, lists: Rivals<List>, slot: Slot): Margin {
  const starts = bySide(
    (side) => slot[side] && { source: lists[side]!.source, start: slot[side].start },
  )
  return new Margin(indent, Object.values(starts))
}

/** The comments above an item. A doc comment from one side can join plain ones from the other. */
function mergeLeads(leads: Conflict): Segment[] {
  const [doc, plain] = leads.local.startsWith('/**')
    ? [leads.local, leads.upstream]
    : [leads.upstream, leads.local]
  // Plain comments go last, since `// eslint-disable-next-line` must stay next to its line.
  return !leads.base.trim() && doc.startsWith('/**') && plain.startsWith('//')
    ? [doc, plain]
    : mergeLines(leads)
}

/** An item that both sides have, up to its separator. `depth` is its code's, below any comments. */
function mergeItem(
  merge: TreeMerge,
  lists: Rivals<List>,
  slot: Slot,
  margin: Margin,
  depth: string,
): Segment[] {
  const textsOf = (at: Margin, end: (item: Item) => number): Conflict =>
    bySide((side) => {
      const item = slot[side]
      return item ? at.text(lists[side]!, { start: item.start, end: end(item) }) : ''
    })
  const nodes = bySide((side) => slot[side]?.node)
  if (!nodes.local || !nodes.upstream) {
    const texts = textsOf(margin, ({ end }) => end)
    const winner = winnerOf(bySide((side) => slot[side]?.hash))
    return winner ? [texts[winner]] : mergeLines(texts)
  }

  const written = textsOf(Margin.around(depth, Object.values(nodes)), ({ body }) => body.start)
  // Without the comment that set the line's indentation, the code needs the rest of its own.
  const leads = bySide((side) => written[side] || depth.slice(margin.indent.length))
  const winner = winnerOf(bySide((side) => slot[side]?.lead ?? ''))
  const output = new Output(margin).write(winner ? leads[winner] : mergeLeads(leads))
  const own = Margin.around(output.indent, Object.values(nodes))
  const rivals = nodes as Rivals<Node>
  const areUnrelated =
    !slot.base && !slot.joins && !slot.local!.isImport && nodes.local.hash !== nodes.upstream.hash
  return output.write(
    areUnrelated ? merge.conflict(rivals, own, 'outer') : merge.place(rivals, own),
  ).segments
}

/** An item that only one side has, up to its separator. */
function copyItem(merge: TreeMerge, lists: Rivals<List>, slot: Slot, margin: Margin): Segment[] {
  const side = slot.local ? 'local' : 'upstream'
  const { start, body, node } = slot[side]!
  const classes = node?.form === 'leaf' ? merge.regrouped.get(node) : undefined
  return node?.form === 'leaf' && classes !== undefined
    ? [margin.text(node, { start, end: body.start }), quoted(classes, node)]
    : merge.moves.copy(side, lists[side], { start, end: body.end }, margin)
}

/** The side whose separator suits the merged item: one that now ends in a block takes none. */
function enderOf({ base, local, upstream }: Slot): Side {
  if (!local || !upstream) return local ? 'local' : upstream ? 'upstream' : 'base'
  const isReshaped =
    local.isSelfEnding !== upstream.isSelfEnding && local.isSelfEnding === base?.isSelfEnding
  return isReshaped ? 'upstream' : 'local'
}

/** Merges a list item by item. Gives nothing if the sides disagree about its order. */
export function mergeLists(
  merge: TreeMerge,
  lists: Rivals<List>,
  margin: Margin,
): Segment[] | undefined {
  const versions = slotsOf(merge, lists)
  const ordered = inMergedOrder(versions, lists.local.rule)
  if (!ordered) return undefined
  for (const [leaf, classes] of regroupedClasses(ordered)) merge.regrouped.set(leaf, classes)
  const gathered = lists.local.kind === 'children' ? gatheredIn(merge, versions) : new Set<Slot>()
  const entries = ordered
    .filter((slot) => !gathered.has(slot))
    .map((slot) => ({ slot, presence: presenceOf(merge, slot) }))

  const layout = new ListLayout(lists, margin)
  function arrange(side: Side): { neighbours: Map<Slot, Neighbours>; closing: string } {
    const present = entries.filter(({ presence }) => presence[side]).map(({ slot }) => slot)
    const gaps = [...present, undefined].map((slot, at) => layout.gapBetween(present[at - 1], slot))
    const neighbours = new Map<Slot, Neighbours>()
    let next: Item | undefined
    for (let at = present.length - 1; at >= 0; at--) {
      const slot = present[at]!
      neighbours.set(slot, { gap: gaps[at]!, gapAfter: gaps[at + 1]!, next })
      if (slot[enderOf(slot)]!.node) next = slot[enderOf(slot)]
    }
    return { neighbours, closing: gaps.at(-1)! }
  }
  const agreed = entries.every(({ presence }) => isAgreed(presence)) ? arrange('local') : undefined
  const arrangements = bySide((side) => agreed ?? arrange(side))

  function tailOf(slot: Slot, side: Side): string {
    const { next, gapAfter } = arrangements[side].neighbours.get(slot)!
    const ender = enderOf(slot)
    const trails = bySide((each) => slot[each]?.trail ?? '')
    const author = slot.local && slot.upstream ? (winnerOf(trails) ?? side) : ender
    const comment =
      trails[author] === trails[ender]
        ? undefined
        : slot[author]
          ? layout.commentAfter(author, slot[author])
          : ''
    return layout.tailOf(ender, slot[ender]!, next, gapAfter, comment)
  }

  /** A comment may start at any column, so it is the code below that says how deep an item is. */
  const depthOf = ({ start, body }: Item, indent: string): string =>
    indentAfter(margin.text(lists.local, { start, end: body.start }), indent)

  const [open, close] = layout.brackets
  const output = new Output(margin).write(open)
  for (const { slot, presence } of entries) {
    const gaps = bySide((side) => arrangements[side].neighbours.get(slot)?.gap ?? '')
    if (!isAgreed(presence)) {
      const whole = (side: Side, item: Item): string =>
        marginOf(indentAfter(gaps[side], output.indent), lists, slot).text(lists[side]!, {
          start: item.start,
          end: item.body.end,
        })
      output.write(
        bySide((side) =>
          slot[side] ? gaps[side] + whole(side, slot[side]) + tailOf(slot, side) : '',
        ),
      )
    } else if (presence.local) {
      const own = marginOf(output.write(either(gaps)).indent, lists, slot)
      output.write(
        slot.local && slot.upstream
          ? mergeItem(merge, lists, slot, own, depthOf(slot.local, own.indent))
          : copyItem(merge, lists, slot, own),
      )
      output.write(either(bySide((side) => tailOf(slot, side))))
    }
  }
  return output.write([either(bySide((side) => arrangements[side].closing)), close]).segments
}
