import { keyOfItem, type ItemKey, type NavigableItem } from '@/composables/use-list-navigation'
import type { TreeEntry, TreeNode } from './types'

/** A node that is showing, with its place in the tree. */
export interface TreeRow<Node extends TreeNode | TreeEntry> extends NavigableItem {
  id: ItemKey<Node>
  node: Node
  parent?: TreeRow<Node>
  siblings: readonly Node[]
  level: number
  position: number
  isBranch: boolean
  isExpanded: boolean
  isLoading: boolean
}

/** A node with an `id` may keep data of its own under `items`. */
function childrenOf<Node extends TreeNode | TreeEntry>(node: Node): Node[] | undefined {
  return (('id' in node ? node.children : node.items) ?? undefined) as Node[] | undefined
}

export function isBranch(node: TreeNode | TreeEntry): boolean {
  return !!childrenOf(node) || !!node.lazy
}

/** The nodes that are not inside a closed branch, from top to bottom. */
export function visibleRows<Node extends TreeNode | TreeEntry>(
  siblings: readonly Node[],
  expanded: ReadonlySet<ItemKey<Node>>,
  parent?: TreeRow<Node>,
): TreeRow<Node>[] {
  return siblings.flatMap((node, index) => {
    const { label, disabled } = node
    const id = keyOfItem(node)
    const children = childrenOf(node)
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
