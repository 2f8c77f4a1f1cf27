import { mergeClasses, unescaped } from '../classes.ts'
import { mergeLines } from '../lines.ts'
import { bySide, either, otherThan, winnerOf, type Editor, type Segment } from '../segments.ts'
import { commentsIn, type Leaf } from '../syntax/nodes.ts'
import type { Rivals, TreeMerge } from './merge.ts'
import type { Margin } from './output.ts'

const quoteOf = ({ source, end, classes }: Leaf): string => source.text.slice(classes!.end, end)
const isInScript = ({ source, start }: Leaf): boolean =>
  source.strings.some((span) => span.start === start)

/** Other classes in the quotes of `own`, or in those of `spare` if they suit better. */
export function quoted(list: string, own: Leaf, spare = own): string {
  const [quote, other] = [quoteOf(own), quoteOf(spare)]
  if (!quote) return own.source.text.slice(own.start, own.classes!.start) + list
  // A class such as `[&_[role='tab']]:flex` may have brought this very quote with it.
  if (list.includes(quote) && !list.includes(other) && isInScript(own) && isInScript(spare))
    return `${other}${list}${other}`
  return `${quote}${list.replaceAll(quote, `\\${quote}`)}${quote}`
}

function mergeClassLists(
  merge: TreeMerge,
  leaves: Rivals<Leaf>,
  margin: Margin,
  host: Editor,
): Segment {
  const lists = bySide((side) => {
    const leaf = leaves[side]
    return leaf ? (merge.regrouped.get(leaf) ?? unescaped(margin.text(leaf, leaf.classes!))) : ''
  })
  const merged = mergeClasses(lists, merge.prefix)
  const inQuotes = (list: string): string => quoted(list, leaves[host], leaves[otherThan(host)])
  return typeof merged === 'string' ? inQuotes(merged) : bySide((side) => inQuotes(merged[side]))
}

/** Merges a name, a string or a text that one side or both have changed. */
export function mergeLeaves(
  merge: TreeMerge,
  leaves: Rivals<Leaf>,
  margin: Margin,
  host: Editor,
): Segment[] {
  const { base, local, upstream } = leaves
  const texts = bySide((side) => (leaves[side] ? margin.text(leaves[side], leaves[side]) : ''))
  const areClasses = local.classes && upstream.classes && (!base || base.classes)
  // A class list that has moved needs the quotes of its new place.
  const isMoved = merge.matchings[host].moved.has(leaves[host])
  if (areClasses && (isMoved || merge.regrouped.has(local) || merge.regrouped.has(upstream)))
    return [mergeClassLists(merge, leaves, margin, host)]

  if (upstream.hash === base?.hash) return [texts.local]
  if (texts.local === texts.base) return [texts.upstream]
  if (areClasses) return [mergeClassLists(merge, leaves, margin, host)]
  if (local.hash === base?.hash) return [texts.upstream]
  // The names in a list of imports are merged once the rest of the file is.
  if (local.kind === 'import') {
    const commenter = winnerOf(bySide((side) => commentsIn(leaves[side])))
    return commenter ? [texts[commenter]] : mergeLines(texts)
  }
  return texts.base.includes('\n') ? mergeLines(texts) : [either(texts)]
}
