import type { OptionValue } from '@/components/vibe/field'
import { foldText } from '@/components/vibe/option-list'
import type { OptionList } from '@/components/vibe/option-list'

/** How long a pause ends a typed word, in milliseconds. */
const typingPause = 700

/** The keys of a select: opening, moving, choosing, and finding an option by its first letters. */
export function useSelectKeys<Value extends OptionValue>(
  list: OptionList<Value>,
): (event: KeyboardEvent) => void {
  let typed = ''
  let typedAt = -Infinity

  function findByLetters(): void {
    // The same letter again goes on to the next option that starts with it.
    const isRepeat = new Set(typed).size === 1
    const start = list.activeIndex.value + (isRepeat ? 1 : 0)
    const wanted = isRepeat ? typed.charAt(0) : typed
    const matches = list.options.value.flatMap(({ label, disabled }, index) =>
      !disabled && foldText(label).startsWith(wanted) ? index : [],
    )
    const found = matches.find((index) => index >= start) ?? matches[0]
    if (found !== undefined) list.moveTo(found)
  }

  return (event) => {
    const { key, altKey, timeStamp } = event
    if (event.ctrlKey || event.metaKey) return
    if (key === 'Tab') return void list.choose()

    const isTyping = list.isOpen.value && timeStamp - typedAt < typingPause
    if (key.length === 1 && (key !== ' ' || isTyping)) {
      typed = (isTyping ? typed : '') + foldText(key)
      typedAt = timeStamp
      list.open()
      findByLetters()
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
    if (key.length > 1) typedAt = -Infinity
    event.preventDefault()
  }
}
