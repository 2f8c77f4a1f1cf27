import { computed, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { useTableSelection } from '@/composables/use-table-selection'
import { createTypeahead } from '@/lib/typeahead'

export type ListSelectionMode = 'none' | 'single' | 'multiple'

export interface NavigableItem {
  /** Unique among the items. */
  id: string | number
  /** The item's text, which typing searches. */
  label: string
  /** The item can be reached and read, but not selected. */
  disabled?: boolean
}

export interface ListNavigationOptions<Item extends NavigableItem> {
  /** The element that holds the items. */
  container: MaybeRefOrGetter<HTMLElement | null | undefined>
  /** How many items can be selected: `single` unless set. */
  selectionMode?: MaybeRefOrGetter<ListSelectionMode>
  /** The owner's selected ids. While they are `undefined`, the composable keeps its own. */
  value?: MaybeRefOrGetter<Item['id'][] | undefined>
  /** The ids selected at first. */
  defaultValue?: MaybeRefOrGetter<Item['id'][] | undefined>
  /** Called with each new list of ids. */
  onChange?: (ids: Item['id'][]) => void
  /** Called when an enabled item is clicked, or Enter is pressed on it. */
  onActivate?: (item: Item) => void
}

export interface UseListNavigation<Item> {
  /** Attributes and listeners for an item's element. The role is yours to give. */
  itemAttrs: (item: Item) => Record<string, unknown>
  isSelected: (item: Item) => boolean
  focusItem: (item: Item | undefined) => void
}

/** One tab stop, arrow keys, typeahead and selection for the items of a listbox or a tree. */
export function useListNavigation<Item extends NavigableItem>(
  items: MaybeRefOrGetter<readonly Item[]>,
  options: ListNavigationOptions<Item>,
): UseListNavigation<Item> {
  const mode = computed(() => toValue(options.selectionMode) ?? 'single')
  const typeahead = createTypeahead()
  const selection = useTableSelection<Item, Item['id']>(items, {
    ...options,
    getKey: (item) => item.id,
    isSelectable: (item) => !item.disabled,
  })

  const focusedId = shallowRef<Item['id']>()
  const tabStopId = computed(() => {
    const all = toValue(items)
    return (
      all.find(({ id }) => id === focusedId.value) ??
      selection.selectedRows.value[0] ??
      all[0]
    )?.id
  })

  const indexOf = (item: Item): number => toValue(items).findIndex(({ id }) => id === item.id)

  function focusItem(item: Item | undefined): void {
    if (!item) return
    const elements = toValue(options.container)?.querySelectorAll<HTMLElement>('[data-list-item]')
    elements?.[indexOf(item)]?.focus()
  }

  function select(item: Item, range: boolean): void {
    if (item.disabled || mode.value === 'none') return
    if (mode.value === 'multiple') selection.toggle(item, { range })
    else if (!selection.isSelected(item)) selection.selectedKeys.value = [item.id]
  }

  function activate(item: Item, event: MouseEvent | KeyboardEvent): void {
    select(item, event.shiftKey)
    if (!item.disabled) options.onActivate?.(item)
  }

  function move(from: number, to: number, isExtending: boolean): void {
    const all = toValue(items)
    const index = Math.min(Math.max(to, 0), all.length - 1)
    focusItem(all[index])
    if (!isExtending || mode.value !== 'multiple') return
    selection.setSelected(all.slice(Math.min(from, index), Math.max(from, index) + 1), true)
  }

  function onKeydown(item: Item, event: KeyboardEvent): void {
    if (event.defaultPrevented || event.target !== event.currentTarget) return

    const all = toValue(items)
    const from = indexOf(item)
    const targets: Record<string, number> = {
      ArrowDown: from + 1,
      ArrowUp: from - 1,
      PageDown: from + 10,
      PageUp: from - 10,
      Home: 0,
      End: all.length - 1,
    }
    const target = targets[event.key]
    const isSelectAll = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'a'

    if (target !== undefined) move(from, target, event.shiftKey)
    else if (typeahead.accepts(event))
      focusItem(
        all[
          typeahead.find(
            event,
            all.map(({ label }) => label),
            from,
          )
        ],
      )
    else if (event.key === 'Enter') activate(item, event)
    else if (event.key === ' ') select(item, event.shiftKey)
    else if (isSelectAll && mode.value === 'multiple') selection.toggleAll()
    else return
    event.preventDefault()
  }

  const itemAttrs = (item: Item): Record<string, unknown> => ({
    'data-list-item': '',
    'tabindex': item.id === tabStopId.value ? 0 : -1,
    'aria-selected': mode.value === 'none' ? undefined : selection.isSelected(item),
    'aria-disabled': item.disabled || undefined,
    'onFocus': () => (focusedId.value = item.id),
    'onClick': (event: MouseEvent) => activate(item, event),
    'onKeydown': (event: KeyboardEvent) => onKeydown(item, event),
  })

  return { itemAttrs, isSelected: selection.isSelected, focusItem }
}
