const focusable =
  ':is(input, select, textarea, button, [tabindex]):not(:disabled, [tabindex="-1"], [type=hidden])'

/** Focuses a control, or the part of a group that Tab would reach. */
export function focusControl(element: HTMLElement | null | undefined): void {
  const target = element?.matches(focusable)
    ? element
    : (element?.querySelector<HTMLElement>(':is([type=radio]:checked, [tabindex="0"]):enabled') ??
      element?.querySelector<HTMLElement>(focusable))
  // A control can be out of the tab order and still take focus, as it is in a hover card.
  const reachable = target ?? element
  reachable?.focus()
}

/**
 * Runs now, or when the press that is under way ends. Focus moves as a press starts, and an error
 * shown at that moment would push the pressed button from under the pointer and lose the click.
 */
export function afterPress(callback: () => void): void {
  if (!document.documentElement.matches(':active')) {
    callback()
    return
  }

  const listeners = new AbortController()
  const finish = (): void => {
    listeners.abort()
    callback()
  }
  for (const type of ['mouseup', 'dragend', 'keyup']) {
    document.addEventListener(type, finish, { capture: true, signal: listeners.signal })
  }
}

/** Whether a key belongs to an input method, which confirms text with Enter and picks with arrows. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition before it sends the key, which then has only this code to tell by.
  return event.isComposing || event.keyCode === 229
}

/** Bind to `mousedown` on a box around an input, so that a press anywhere in it focuses the input. */
export function focusFromFrame(event: MouseEvent): void {
  const frame = event.currentTarget as HTMLElement
  const pressed = (event.target as Element).closest('a, button, input, label, select, textarea')
  if (pressed && frame.contains(pressed)) return
  event.preventDefault()
  frame.querySelector<HTMLElement>(':scope > [data-control]')?.focus()
}
