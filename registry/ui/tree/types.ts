import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type {
  ItemKey,
  ListSelectionMode,
  NavigableItem,
  ValuedItem,
} from '@/composables/use-list-navigation'

export interface TreeNode extends NavigableItem {
  /** An icon's name or a component, before the text. */
  icon?: IconSource
  /** The nodes inside. A node with this array is a branch, even when it is empty. */
  children?: this[]
  /** A branch whose `children` are filled in later, in answer to `expand`. */
  lazy?: boolean
}

/** A node with the field names of every other list: `value` and `items`. */
export interface TreeEntry extends ValuedItem, Pick<TreeNode, 'icon' | 'lazy'> {
  /** The nodes inside. A node with this array is a branch, even when it is empty. */
  items?: this[] | null
}

export interface VibeTreeProps<Node extends TreeNode | TreeEntry> {
  /** The top-level nodes. Values, or ids, are unique across the whole tree. */
  items: readonly Node[] | null
  /** The tree's name for screen readers. */
  label: string
  /** How many nodes can be selected. */
  selectionMode?: ListSelectionMode
  /** The ids of the selected nodes. */
  modelValue?: ItemKey<Node>[] | null
  /** The ids selected at first when there is no `v-model`. */
  defaultValue?: ItemKey<Node>[] | null
  /** The ids of the open branches, for `v-model:expanded`. */
  expanded?: ItemKey<Node>[] | null
  /** The branches open at first when `expanded` is not bound. */
  defaultExpanded?: ItemKey<Node>[] | null
  /** Merged over the tree's own classes; yours win. */
  class?: HTMLAttributes['class']
}
