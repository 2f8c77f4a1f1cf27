import type { OptionValue } from '@/components/vibe/control-value'
import type { OptionList } from '@/components/vibe/option-list'
import { createTypeahead } from '@/lib/typeahead'

/** The keys of a select: opening, moving, choosing, and finding an option by its first letters. */
export function useSelectKeys<Value extends OptionValue>(
  list: OptionList<Value>,
): (event: KeyboardEvent) => void {
  const typeahead = createTypeahead()

  return (event) => {
    const { key, altKey } = event
    if (event.ctrlKey || event.metaKey) return
    if (key === 'Tab') return void list.choose()

    if (typeahead.accepts(event) && (key !== ' ' || list.isOpen.value)) {
      list.open()
      const labels = list.options.value.map(({ label, disabled }) => (disabled ? '' : label))
      const found = typeahead.find(event, labels, list.activeIndex.value)
      if (found >= 0) list.moveTo(found)
    } else if (key === 'Home' || key === 'End') {
      list.open()
      list.moveTo(key === 'Home' ? 0 : Infinity)
    } else if (!list.isOpen.value) {
      if (!['Enter', ' ', 'ArrowDown', 'ArrowUp'].includes(key)) return
      list.open()
      list.moveTo(list.activeIndex.value)
    } else if (key === 'Enter' || key === ' ' || (altKey && key === 'ArrowUp')) {
      if (!list.choose()) list.close()
    } else if (!list.moveByKey(key)) {
      return
    }
    event.preventDefault()
  }
}
