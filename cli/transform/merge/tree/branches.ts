import { bySide, either, otherThan, winnerOf, type Editor, type Segment } from '../segments.ts'
import { haveSameFrame, type Branch, type Node } from '../syntax/nodes.ts'
import type { Rivals, TreeMerge } from './merge.ts'
import { Margin, Output } from './output.ts'

const fieldNames = ({ fields }: Branch): string => [...fields.keys()].join()

/** The side whose choice of parts stands, and whose keywords go with them. */
function shaperOf({ base, local, upstream }: Rivals<Branch>): Editor | undefined {
  if (haveSameFrame(local, upstream) || (base && haveSameFrame(base, upstream))) return 'local'
  return base && haveSameFrame(base, local) ? 'upstream' : undefined
}

/** A body is indented from where its owner starts, and not from the line that has its brace. */
const hangsFromOwner = (node: Node): boolean =>
  node.form === 'list' && (node.rule.spacing === '\n' || node.start === node.inside.start)

/** Merges a node part by part. Gives nothing if the sides disagree about what parts it has. */
export function mergeBranches(
  merge: TreeMerge,
  nodes: Rivals<Branch>,
  margin: Margin,
): Segment[] | undefined {
  const { base, local, upstream } = nodes
  const haveSameParts =
    !!base && [local, upstream].every((each) => fieldNames(each) === fieldNames(base))
  const shaper = haveSameParts ? 'local' : shaperOf(nodes)
  if (!shaper) return undefined
  const shape = nodes[shaper]
  const other = nodes[otherThan(shaper)]

  for (const [name, kept] of other.fields) {
    if (shape.fields.has(name)) continue
    const was = base!.fields.get(name)!
    if (merge.isDisputed({ base: was }) || !merge.moves.follows(shaper, was, kept)) return undefined
  }
  for (const [name, added] of shape.fields)
    if (!other.fields.has(name) && merge.isDisputed({ [shaper]: added }, shaper)) return undefined

  function gapBefore(name: string): Segment {
    const textOf = (node: Branch): string => margin.text(node, node.gaps.get(name)!)
    if (!haveSameParts) return textOf(shape)
    const winner = winnerOf(bySide((side) => nodes[side]!.gaps.get(name)!.meaning))
    return winner ? textOf(nodes[winner]) : either(bySide((side) => textOf(nodes[side]!)))
  }

  const output = new Output(margin)
  for (const [name, field] of shape.fields) {
    output.write(gapBefore(name))
    const parts = bySide((side) => nodes[side]?.fields.get(name))
    const own = hangsFromOwner(field)
      ? margin.continuedOn(output.indent)
      : Margin.around(output.indent, Object.values(parts))
    output.write(
      parts.local && parts.upstream
        ? merge.place(parts as Rivals<Node>, own)
        : merge.moves.copy(shaper, field, field.outer, own),
    )
  }
  return output.write(gapBefore('')).segments
}
