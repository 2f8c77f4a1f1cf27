import { otherThan, sides, winnerOf, type Editor, type Side } from '../segments.ts'
import { isSpaced } from '../syntax/builder.ts'
import type { Item, List } from '../syntax/nodes.ts'
import type { Rivals } from './merge.ts'
import type { Margin } from './output.ts'
import type { Slot } from './slots.ts'

const breaksLine = (text: string): boolean => text.includes('\n')
const followsBlankLine = (item?: Item): boolean => /\n\s*\n/.test(item?.gap ?? '')
const isExploded = (list?: List): boolean => !!list?.items.some(({ gap }) => breaksLine(gap))

/** The side whose layout a list keeps: the user's, unless it has no room for upstream's items. */
function hostOf({ base, local, upstream }: Rivals<List>): Editor {
  if (local.items.length === 0) return upstream.items.length > 0 ? 'upstream' : 'local'
  const needsLines = !isExploded(base) || upstream.items.some(({ lead, trail }) => lead || trail)
  return isExploded(upstream) && !isExploded(local) && needsLines ? 'upstream' : 'local'
}

/** The brackets, white space and separators around a merged list's items. */
export class ListLayout {
  readonly #lists: Rivals<List>
  readonly #margin: Margin
  readonly #host: Editor
  readonly #model: List
  readonly #places = new Map<Item, number>()
  readonly #isExploded: boolean
  readonly #areLaidAlike: boolean
  /** The line break and the indentation before an item. */
  readonly #newLine: string
  readonly #separator: string
  readonly #endsInSeparator: boolean

  constructor(lists: Rivals<List>, margin: Margin) {
    this.#lists = lists
    this.#margin = margin
    this.#host = hostOf(lists)
    const model = (this.#model = lists[this.#host])
    for (const side of sides) lists[side]?.items.forEach((item, at) => this.#places.set(item, at))

    const onOwnLine = model.items.find(({ gap }) => breaksLine(gap))
    this.#isExploded = !!onOwnLine
    this.#areLaidAlike = isExploded(lists.local) === isExploded(lists.upstream)
    this.#newLine = onOwnLine
      ? (/\n[ \t]*$/.exec(this.#gapOf(this.#host, onOwnLine))?.[0] ?? '\n')
      : `\n${margin.indent}`

    const { separator = '' } = model.rule
    const separators = [model, lists[otherThan(this.#host)]].flatMap((list) => {
      const item = list.items.find(({ separatorAt }) => separatorAt !== undefined)
      return item ? margin.text(list, { start: item.body.end, end: item.separatorAt! + 1 }) : []
    })
    this.#separator =
      separators.find((text) => text.trim().length === 1) ?? separator.replace(/[|&]/, ' $&')
    const last = model.items.findLast(({ node, isSelfEnding }) => node && !isSelfEnding)
    this.#endsInSeparator = last ? last.separatorAt !== undefined : model.kind === 'rules'
  }

  /** An arrow function's only parameter may have had no brackets, and cannot always do without. */
  get brackets(): [string, string] {
    const { local, upstream } = this.#lists
    const bracketed = [local, upstream].find((list) => list.start < list.inside.start)
    const list = (local.kind === 'parameters' && bracketed) || this.#model
    return [
      this.#margin.text(list, { start: list.start, end: list.inside.start }),
      this.#margin.text(list, { start: list.inside.end, end: list.end }),
    ]
  }

  /** The white space between two slots. Either is absent at an end of the list. */
  gapBetween(previous: Slot | undefined, slot: Slot | undefined): string {
    const model = this.#model
    const closing = (list: List): string =>
      this.#margin.text(list, {
        start: list.items.at(-1)?.end ?? list.inside.start,
        end: list.inside.end,
      })
    if (!previous && !slot) {
      const empty = [this.#lists.local, this.#lists.upstream].find(
        ({ items }) => items.length === 0,
      )
      return empty ? closing(empty) : model.rule.spacing === '\n' ? closing(model) : ''
    }
    if (!previous) return this.#openingGap(slot!)

    const gap = slot ? this.#innerGap(previous, slot) : closing(model)
    return this.#endsInLineComment(previous) &&
      !breaksLine(gap) &&
      (slot || model.end > model.inside.end)
      ? this.#newLine
      : gap
  }

  /** What follows an item on its line: its separator, if it needs one, and its comment. */
  tailOf(side: Side, item: Item, next: Item | undefined, gap: string, comment?: string): string {
    const list = this.#lists[side]!
    const own = this.#margin.text(list, { start: item.body.end, end: item.end })
    const isWanted = this.#wantsSeparator(item, next, gap)
    const isAtHome = side !== 'upstream' || this.#host === side || !list.rule.separator
    if (comment === undefined && isAtHome && isWanted === (item.separatorAt !== undefined))
      return own
    return (isWanted ? this.#separator : '') + (comment ?? this.commentAfter(side, item))
  }

  commentAfter(side: Side, { body, end, separatorAt = body.end - 1 }: Item): string {
    const list = this.#lists[side]!
    const before = this.#margin.text(list, { start: body.end, end: separatorAt }).trimEnd()
    return before + this.#margin.text(list, { start: separatorAt + 1, end })
  }

  #wantsSeparator(item: Item, next: Item | undefined, gap: string): boolean {
    const { rule } = this.#model
    const has = item.separatorAt !== undefined
    if (!rule.separator || !item.node || item.isSelfEnding) return has
    if (!rule.isSeparatorOptional)
      return !!next || (this.#endsInSeparator && !(item.isBarrier && rule.name === 'pattern'))
    if (!next) return this.#isExploded || rule.spacing === '\n' ? has : this.#endsInSeparator
    const runsOn = rule.name === 'statements' && /[([`]/.test(next.node!.source.text[next.start]!)
    return has || runsOn || !breaksLine(gap)
  }

  #endsInLineComment(slot: Slot): boolean {
    return sides.some((side) => {
      const item = slot[side]
      const said = item && (item.node ? item.trail : this.#margin.text(this.#lists[side]!, item))
      return said?.includes('//')
    })
  }

  #gapOf(side: Side, { start, gap }: Item): string {
    return this.#margin.text(this.#lists[side]!, { start: start - gap.length, end: start })
  }

  /** The host's, unless the other side has put a blank line before its first item. */
  #openingGap(slot: Slot): string {
    const guest = otherThan(this.#host)
    const [was, own, other] = (['base', this.#host, guest] as const).map(
      (side) => this.#lists[side]?.items[0],
    )
    if (!own) return ''
    const gap = this.#gapOf(this.#host, own)
    const gainsLine =
      slot[guest] === other && followsBlankLine(other) && ![was, own].some(followsBlankLine)
    return gainsLine ? gap.replace('\n', '\n\n') : gap
  }

  #innerGap(previous: Slot, slot: Slot): string {
    const { spacing } = this.#model.rule
    const placeOf = (item?: Item): number => (item ? this.#places.get(item)! : NaN)
    const follows = (side: Side): boolean => placeOf(slot[side]) === placeOf(previous[side]) + 1
    const editors = [this.#host, otherThan(this.#host)]

    // Between an element's children, white space is content.
    if (spacing === '' && sides.every(follows)) {
      const spaced = (side: Side): boolean =>
        isSpaced(this.#lists[side]!.items, placeOf(slot[side]))
      const [base, local, upstream] = sides.map(spaced) as [boolean, boolean, boolean]
      if (local !== upstream && winnerOf({ base, local, upstream }) !== this.#host)
        editors.reverse()
    }
    // A side that removed the first of a group has handed the blank line above it to the next.
    const isOpenedByGuest =
      slot.base && !followsBlankLine(slot.base) && followsBlankLine(slot[otherThan(this.#host)])
    if (isOpenedByGuest && !editors.some(follows)) editors.reverse()

    const [side, item] =
      [
        ...editors.map((side) => [side, follows(side) ? slot[side] : undefined] as const),
        ...editors.map((side) => [side, placeOf(slot[side]) > 0 ? slot[side] : undefined] as const),
        ...editors.map(
          (side) => [side, this.#lists[side].items[placeOf(previous[side]) + 1]] as const,
        ),
      ].find(([, item]) => item) ?? []

    const usual = this.#isExploded || spacing === '\n' ? this.#newLine : spacing
    if (!side || !item) return usual
    const gap = this.#gapOf(side, item)
    if (side === this.#host) return gap
    if (spacing === ' ' && !this.#areLaidAlike && breaksLine(gap) !== this.#isExploded) return usual
    return this.#isExploded ? gap.replace(/\n[ \t]*$/, this.#newLine) : gap
  }
}
