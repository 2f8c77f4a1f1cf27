import type { Component, HTMLAttributes } from 'vue'
import type { ListSelectionMode, NavigableItem } from '@/composables/use-list-navigation'

export interface TreeNode extends NavigableItem {
  /** An icon component, before the text. */
  icon?: Component
  /** The nodes inside. A node with this array is a branch, even when it is empty. */
  children?: this[]
  /** A branch whose `children` are filled in later, in answer to `expand`. */
  lazy?: boolean
}

export interface VibeTreeProps<Node extends TreeNode> {
  /** The top-level nodes. Ids are unique across the whole tree. */
  items: readonly Node[]
  /** The tree's name for screen readers. */
  label: string
  /** How many nodes can be selected. */
  selectionMode?: ListSelectionMode
  /** The ids of the selected nodes. */
  modelValue?: Node['id'][]
  /** The ids selected at first when there is no `v-model`. */
  defaultValue?: Node['id'][]
  /** The ids of the open branches, for `v-model:expanded`. */
  expanded?: Node['id'][]
  /** The branches open at first when `expanded` is not bound. */
  defaultExpanded?: Node['id'][]
  /** Merged over the tree's own classes; yours win. */
  class?: HTMLAttributes['class']
}
