import { stepOfKey, walk } from '@/lib/arrow-keys'
import { createTypeahead } from '@/lib/typeahead'
import type { MenuStart } from './types'

export const enabledRow = '[role^=menuitem]:not([data-disabled])'

const rowsOf = (menu: Element): HTMLElement[] => Array.from(menu.querySelectorAll(enabledRow))

/** Where a key that opens a menu puts focus. Other keys give nothing. */
export function startOfKey({ key }: KeyboardEvent): MenuStart | undefined {
  if (key === 'ArrowUp') return 'last'
  return ['Enter', ' ', 'ArrowDown'].includes(key) ? 'first' : undefined
}

export function focusStart(menu: HTMLElement, start: MenuStart): void {
  if (start === 'trigger') return
  const rows = start === 'menu' ? [] : rowsOf(menu)
  const row = start === 'last' ? rows.pop() : rows[0]
  const target = row ?? menu
  target.focus({ preventScroll: true })
  // A long menu gets its height as it is placed, which is after this.
  if (start === 'last') setTimeout(() => (menu.scrollTop = menu.scrollHeight))
}

/** The keys of a menu. `goSideways` gets 1 for the arrow that points inwards, and -1 for the other. */
export function useMenuKeys(goSideways: (step: number) => void): (event: KeyboardEvent) => void {
  const typeahead = createTypeahead()

  return (event) => {
    const menu = event.currentTarget as HTMLElement
    const rows = rowsOf(menu)
    const from = rows.indexOf(event.target as HTMLElement)
    // A field in a menu keeps its keys.
    if (event.defaultPrevented || (from < 0 && event.target !== menu)) return

    const { key } = event
    const row = rows[from]
    const step = stepOfKey(key, { pages: true })
    const isRtl = getComputedStyle(menu).direction === 'rtl'
    const across = stepOfKey(key, { orientation: 'horizontal', isRtl })

    if (typeahead.accepts(event)) {
      const labels = rows.map(({ textContent }) => textContent?.trim() ?? '')
      rows[typeahead.find(event, labels, from)]?.focus()
    } else if (step) {
      rows[walk(from, step, { count: rows.length, loop: true })]?.focus()
    } else if (
      key === 'Enter' ||
      key === ' ' ||
      (across === 1 && row?.hasAttribute('aria-haspopup'))
    ) {
      // A held key that opened the menu must not go on to choose its first row.
      if (!event.repeat) row?.click()
    } else if (across) {
      goSideways(across)
    } else {
      return
    }
    event.preventDefault()
  }
}
