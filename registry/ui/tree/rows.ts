import type { NavigableItem } from '@/composables/use-list-navigation'
import type { TreeNode } from './types'

/** A node that is showing, with its place in the tree. */
export interface TreeRow<Node extends TreeNode> extends NavigableItem {
  id: Node['id']
  node: Node
  parent?: TreeRow<Node>
  siblings: readonly Node[]
  level: number
  position: number
  isBranch: boolean
  isExpanded: boolean
  isLoading: boolean
}

export function isBranch(node: TreeNode): boolean {
  return !!node.children || !!node.lazy
}

/** The nodes that are not inside a closed branch, from top to bottom. */
export function visibleRows<Node extends TreeNode>(
  siblings: readonly Node[],
  expanded: ReadonlySet<Node['id']>,
  parent?: TreeRow<Node>,
): TreeRow<Node>[] {
  return siblings.flatMap((node, index) => {
    const { id, label, disabled, children } = node
    const isExpanded = isBranch(node) && expanded.has(id)
    const row: TreeRow<Node> = {
      id,
      label,
      disabled,
      node,
      parent,
      siblings,
      level: (parent?.level ?? 0) + 1,
      position: index + 1,
      isBranch: isBranch(node),
      isExpanded,
      isLoading: isExpanded && !children,
    }
    return isExpanded && children ? [row, ...visibleRows(children, expanded, row)] : [row]
  })
}
