import { computed, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { useTableSelection } from '@/composables/use-table-selection'
import { stepOfKey, walk } from '@/lib/arrow-keys'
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

/** An entry that has a `value`, as in every other list, in place of an `id`. */
export interface ValuedItem extends Omit<NavigableItem, 'id'> {
  /** Unique among the items. */
  value: string | number
}

/** What stands for an entry in a selection: its `id` if it has one, else its `value`. */
export type ItemKey<Item extends NavigableItem | ValuedItem> = Item extends NavigableItem
  ? Item['id']
  : Item extends ValuedItem
    ? Item['value']
    : never

export function keyOfItem<Item extends NavigableItem | ValuedItem>(item: Item): ItemKey<Item> {
  return ('id' in item ? item.id : item.value) as ItemKey<Item>
}

export interface ListNavigationOptions<Item extends NavigableItem | ValuedItem> {
  /** The element that holds the items. */
  container: MaybeRefOrGetter<HTMLElement | null | undefined>
  /** How many items can be selected: `single` unless set. */
  selectionMode?: MaybeRefOrGetter<ListSelectionMode>
  /** The owner's selected ids. While they are `undefined`, the composable keeps its own. */
  value?: MaybeRefOrGetter<ItemKey<Item>[] | null | undefined>
  /** The ids selected at first. */
  defaultValue?: MaybeRefOrGetter<ItemKey<Item>[] | null | undefined>
  /** Called with each new list of ids. */
  onChange?: (ids: ItemKey<Item>[]) => void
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
export function useListNavigation<Item extends NavigableItem | ValuedItem>(
  items: MaybeRefOrGetter<readonly Item[]>,
  options: ListNavigationOptions<Item>,
): UseListNavigation<Item> {
  const mode = computed(() => toValue(options.selectionMode) ?? 'single')
  const labels = computed(() => toValue(items).map(({ label }) => label))
  const typeahead = createTypeahead()
  const selection = useTableSelection<Item, ItemKey<Item>>(items, {
    ...options,
    getKey: keyOfItem,
    isSelectable: (item) => !item.disabled,
  })

  const focusedId = shallowRef<ItemKey<Item>>()
  const tabStopId = computed(() => {
    const all = toValue(items)
    const focused = all.find((item) => keyOfItem(item) === focusedId.value)
    const stop = focused ?? selection.selectedRows.value[0] ?? all[0]
    return stop && keyOfItem(stop)
  })

  const indexOf = (item: Item): number =>
    toValue(items).findIndex((each) => keyOfItem(each) === keyOfItem(item))

  function focusItem(item: Item | undefined): void {
    if (!item) return
    const elements = toValue(options.container)?.querySelectorAll<HTMLElement>('[data-list-item]')
    elements?.[indexOf(item)]?.focus()
  }

  function select(item: Item, range: boolean): void {
    if (item.disabled || mode.value === 'none') return
    if (mode.value === 'multiple') selection.toggle(item, { range })
    else if (!selection.isSelected(item)) selection.selectedKeys.value = [keyOfItem(item)]
  }

  function activate(item: Item, event: MouseEvent | KeyboardEvent): void {
    select(item, event.shiftKey)
    if (!item.disabled) options.onActivate?.(item)
  }

  function move(from: number, step: number, isExtending: boolean): void {
    const all = toValue(items)
    const index = walk(from, step, { count: all.length })
    focusItem(all[index])
    if (!isExtending || mode.value !== 'multiple') return
    selection.setSelected(all.slice(Math.min(from, index), Math.max(from, index) + 1), true)
  }

  function onKeydown(item: Item, event: KeyboardEvent): void {
    if (event.defaultPrevented || event.target !== event.currentTarget) return

    const all = toValue(items)
    const from = indexOf(item)
    const step = stepOfKey(event.key, { orientation: 'vertical', pages: true })
    const isSelectAll = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'a'

    if (step !== undefined) move(from, step, event.shiftKey)
    else if (typeahead.accepts(event)) focusItem(all[typeahead.find(event, labels.value, from)])
    else if (event.key === 'Enter') activate(item, event)
    else if (event.key === ' ') select(item, event.shiftKey)
    else if (isSelectAll && mode.value === 'multiple') selection.toggleAll()
    else return
    event.preventDefault()
  }

  const itemAttrs = (item: Item): Record<string, unknown> => ({
    'data-list-item': '',
    'tabindex': keyOfItem(item) === tabStopId.value ? 0 : -1,
    'aria-selected': mode.value === 'none' ? undefined : selection.isSelected(item),
    'aria-disabled': item.disabled || undefined,
    'onFocus': () => (focusedId.value = keyOfItem(item)),
    'onClick': (event: MouseEvent) => activate(item, event),
    'onKeydown': (event: KeyboardEvent) => onKeydown(item, event),
  })

  return { itemAttrs, isSelected: selection.isSelected, focusItem }
}
