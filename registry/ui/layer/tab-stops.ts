const candidates =
  'a[href], button, iframe, input, select, summary, textarea, [contenteditable], [tabindex], [controls]'

function isTabStop(element: HTMLElement): boolean {
  const isSkipped = element.matches(':disabled, [type=hidden], [inert] *, [tabindex^="-"]')
  return !isSkipped && element.checkVisibility?.({ checkVisibilityCSS: true }) !== false
}

/** What Tab stops on inside an element, in order. Of a group of radios, that is the checked one. */
export function tabStopsIn(root: Element): HTMLElement[] {
  const all = Array.from(root.querySelectorAll<HTMLInputElement>(candidates)).filter(isTabStop)
  const chosen = all.filter(({ type, checked }) => type === 'radio' && checked)
  return all.filter(
    (each) => each.checked || !chosen.some(({ name }) => name && name === each.name),
  )
}

/** Makes Tab go round the controls of the element that listens for it. */
export function loopTab(event: KeyboardEvent): void {
  const panel = event.currentTarget as HTMLElement
  const stops = tabStopsIn(panel)
  if (event.shiftKey) stops.reverse()

  const from = event.target as Element
  const ahead = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING
  if (event.defaultPrevented || stops.some((each) => from.compareDocumentPosition(each) & ahead))
    return
  event.preventDefault()
  stops[0]?.focus()
}
