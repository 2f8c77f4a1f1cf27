import type { Component, HTMLAttributes } from 'vue'
import type { ListSelectionMode, NavigableItem } from '@/composables/use-list-navigation'
import type { ListStyleProps } from './variants'

export interface ListItem extends NavigableItem {
  /** A second, quieter line. */
  description?: string
  /** An icon component, before the text. */
  icon?: Component
  /** The heading of the group that the item belongs to. */
  group?: string
}

export interface VibeListProps<Item extends ListItem> extends ListStyleProps {
  /** The rows. Groups come in the order of their first items. */
  items: readonly Item[]
  /** The list's name for screen readers. One that can be selected needs it. */
  label?: string
  /** `none` is a plain list; `single` and `multiple` make it a listbox. */
  selectionMode?: ListSelectionMode
  /** The ids of the selected items. */
  modelValue?: Item['id'][]
  /** The ids selected at first when there is no `v-model`. */
  defaultValue?: Item['id'][]
  /** Shown when there are no items: "No items" unless set. */
  emptyLabel?: string
  /** Merged over the list's own classes; yours win. */
  class?: HTMLAttributes['class']
}
