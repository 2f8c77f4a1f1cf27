import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type {
  ItemKey,
  ListSelectionMode,
  NavigableItem,
  ValuedItem,
} from '@/composables/use-list-navigation'
import type { ListStyleProps } from './variants'

export interface ListItem extends NavigableItem {
  /** A second, quieter line. */
  description?: string
  /** An icon's name or a component, before the text. */
  icon?: IconSource
  /** The heading of the group that the item belongs to. */
  group?: string
}

/** An item that has a `value`, as in every other list, in place of an `id`. */
export interface ListEntry extends ValuedItem, Omit<ListItem, 'id'> {}

export interface VibeListProps<Item extends ListItem | ListEntry> extends ListStyleProps {
  /** The rows. Groups come in the order of their first items. */
  items: readonly Item[] | null
  /** The list's name for screen readers. One that can be selected needs it. */
  label?: string
  /** `none` is a plain list; `single` and `multiple` make it a listbox. */
  selectionMode?: ListSelectionMode
  /** The values, or ids, of the selected items. */
  modelValue?: ItemKey<Item>[] | null
  /** The ids selected at first when there is no `v-model`. */
  defaultValue?: ItemKey<Item>[] | null
  /** Shown when there are no items: "No items" unless set. */
  emptyLabel?: string
  /** Merged over the list's own classes; yours win. */
  class?: HTMLAttributes['class']
}
