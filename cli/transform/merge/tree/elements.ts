import { bySide, isClean, takeSide, type Segment, type Side } from '../segments.ts'
import type { Branch, Node } from '../syntax/nodes.ts'
import type { Rivals, TreeMerge } from './merge.ts'
import { indentAfter, type Margin } from './output.ts'

/** Merges an element's tag, attributes and content, and closes it to suit the content. */
export function mergeElements(merge: TreeMerge, nodes: Rivals<Branch>, margin: Margin): Segment[] {
  const part = (name: string, at: Margin): Segment[] =>
    merge.place(bySide((side) => nodes[side]?.fields.get(name)) as Rivals<Node>, at)
  const [tag, attributes] = [part('tag', margin), part('attributes', margin)]
  const content = part(
    'content',
    margin.continuedOn(indentAfter(takeSide(attributes, 'local'), margin.line)),
  )

  const gapOf = (node: Branch, name: string): string => margin.text(node, node.gaps.get(name)!)

  /** The version whose way of closing suits what the element holds, with conflicts settled one way. */
  function modelFor(side: Side): Branch {
    const isEmpty = content.every(
      (segment) => (typeof segment === 'string' ? segment : segment[side]) === '',
    )
    const fits = (node: Branch): boolean => {
      const { start, end } = node.fields.get('content')!
      return isEmpty ? start === end : gapOf(node, '') !== ''
    }
    // Only some tags can go without an end, so the side that changed the tag knows how it closes.
    const isRetagged = takeSide(tag, side) !== nodes.local.label
    const candidates = isRetagged ? [nodes.upstream, nodes.local] : [nodes.local, nodes.upstream]
    return candidates.find(fits) ?? nodes.local
  }

  function written(side: Side): Segment[] {
    const [name, model] = [takeSide(tag, side), models[side]]
    const opening = gapOf(model, 'content')
    const last = attributes.findLastIndex(Boolean)
    // The space in `<a b />` goes with the slash.
    const isRespaced =
      gapOf(nodes.local, 'content') !== gapOf(nodes.upstream, 'content') &&
      !/\n[ \t]*$/.test(takeSide(attributes, side))
    return [
      `<${name}`,
      ...attributes.map((each, at) =>
        isRespaced && at === last && typeof each === 'string' ? each.trimEnd() : each,
      ),
      isRespaced && opening === '/>' ? ' />' : opening,
      ...content,
      gapOf(model, '').replace(/(?<=<\/)[^\s>]+/, () => name),
    ]
  }

  const models = bySide(modelFor)
  // The two ends of an element cannot be chosen apart.
  return isClean(tag) && gapOf(models.local, 'content') === gapOf(models.upstream, 'content')
    ? written('local')
    : [bySide((side) => takeSide(written(side), side))]
}
