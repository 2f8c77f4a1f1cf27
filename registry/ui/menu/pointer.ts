import { enabledRow } from './keys'

/** How long the pointer has to reach a submenu across other rows, in milliseconds. */
const crossingTime = 300

/** A right click that slips for less than this many milliseconds is not a drag to a row. */
const slipTime = 300

/** Whether the line from one point through the next leads into a box. */
function leadsTo(box: DOMRect, from: PointerEvent, to: PointerEvent): boolean {
  const run = to.clientX - from.clientX
  const rest = (box.left > from.clientX ? box.left : box.right) - to.clientX
  const y = to.clientY + ((to.clientY - from.clientY) * rest) / run
  return run * rest > 0 && y > box.top - 16 && y < box.bottom + 16
}

function openSubmenuOf(menu: HTMLElement): HTMLElement | null {
  const id = menu.querySelector(`${enabledRow}[aria-expanded=true]`)?.getAttribute('aria-controls')
  return id ? (menu.getRootNode() as Document).getElementById(id) : null
}

/** The listeners that make focus follow a mouse over the rows of a menu. */
export function useMenuPointer(): Record<string, (event: PointerEvent) => void> {
  /** The pointer's last place on the row of an open submenu. */
  let aim: PointerEvent | undefined
  let isPressedHere = false
  let draggedTo: HTMLElement | null = null
  let draggedSince = 0

  function follow(event: PointerEvent): void {
    const menu = event.currentTarget as HTMLElement
    // A fading menu would take focus from the layer that it opened.
    if (event.pointerType === 'touch' || menu.dataset.state === 'closed') return

    const row = (event.target as Element).closest<HTMLElement>(enabledRow)
    const submenu = openSubmenuOf(menu)
    const isCrossing = submenu && aim && event.timeStamp - aim.timeStamp < crossingTime
    if (row?.getAttribute('aria-expanded') === 'true') aim = event
    else if (aim && isCrossing && leadsTo(submenu.getBoundingClientRect(), aim, event)) return

    isPressedHere &&= event.buttons > 0
    if (!draggedTo) draggedSince = event.timeStamp
    draggedTo = event.buttons > 0 && !isPressedHere ? row : null
    if (row) row.focus({ preventScroll: true })
    else if (!submenu && menu.querySelector(`${enabledRow}:focus`))
      menu.focus({ preventScroll: true })
  }

  return {
    pointermove: follow,
    pointerleave: follow,
    pointerdown() {
      isPressedHere = true
      draggedTo = null
    },
    // A press that opened the menu can be let go on a row.
    pointerup({ button, timeStamp }) {
      if (button === 0 || timeStamp - draggedSince > slipTime) draggedTo?.click()
      draggedTo = null
    },
  }
}
