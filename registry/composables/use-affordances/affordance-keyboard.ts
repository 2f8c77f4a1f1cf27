import { claimAffordanceEvent, type AffordanceControl } from './affordance-control'
import { readFocusInput, readKeyboardInput } from './affordance-inputs'
import { completesAffordancePress } from './affordance-machine'
import { slideValueFor } from './affordance-slider'
import type { AffordanceListeners } from './affordance-sources'
import type { EventInfo } from './affordance-types'

/** Whether the browser makes a click of this key by itself. */
function clicksNatively({ target, key }: KeyboardEvent): boolean {
  return (target as Element).matches(
    key === 'Enter' ? 'button, summary, a[href]' : 'button, summary',
  )
}

export function createKeyboardListeners(control: AffordanceControl): {
  report: AffordanceListeners
  focus: AffordanceListeners
  hold: AffordanceListeners
  /** For the window, while the control is not at rest. */
  follow: AffordanceListeners
  /** Lets a key or button go. */
  release: (by: string, cause: EventInfo, mayClick: boolean) => void
} {
  const { element, options, facts, send } = control

  function release(by: string, cause: EventInfo, mayClick: boolean): void {
    if (facts().hold?.by !== by) return
    const { isPressable, isToggleable } = options()
    const isPress = completesAffordancePress(facts(), options())
    send({ type: 'up', by }, cause)
    // A real click, as a native button gives, so that forms, links and `@click` all work.
    if (isPress && mayClick && (isPressable || isToggleable)) element.click()
  }

  function keydown(event: KeyboardEvent): void {
    const { key, repeat } = event
    const { isSlideable, isPressable, isToggleable, isPeekable } = options()
    const target = event.target as HTMLElement
    const isTyping = target.isContentEditable || target.matches('input, textarea, select')
    const isShortcut = event.altKey || event.ctrlKey || event.metaKey
    if (isTyping || isShortcut || event.defaultPrevented) return

    const value = isSlideable
      ? slideValueFor(key, control.value.value, element, options())
      : undefined
    const slides = value !== undefined
    const isButton = isPressable || isToggleable
    const presses = key === ' ' ? isButton || isPeekable : key === 'Enter' && isButton
    if (!(slides || presses) || !claimAffordanceEvent(event, options())) return

    // Otherwise the page would scroll, or a held Enter would click again and again.
    if (slides || repeat || !clicksNatively(event)) event.preventDefault()
    if (slides) control.value.value = value
    if (slides || !repeat) {
      send({ type: 'down', by: key, isOver: !slides, isDragging: slides }, readKeyboardInput(event))
    }
  }

  function focus(event: FocusEvent): void {
    const info = readFocusInput(event)
    // Moving between children is no change, but it does end a key's hold.
    if (!info.input.isFocused) send({ type: 'focus', is: false }, info)
    if (info.input.isFocused || element.contains(event.relatedTarget as Node | null)) {
      send({ type: 'focus', is: true }, info)
    }
    options().onFocusInput?.(info)
  }

  const report = (event: KeyboardEvent): void =>
    options().onKeyboardInput?.(readKeyboardInput(event))

  return {
    release,
    report: { keydown: report, keyup: report },
    focus: { focusin: focus, focusout: focus },
    hold: { keydown },
    follow: {
      keydown: (event) =>
        event.key === 'Escape' && send({ type: 'dismiss' }, readKeyboardInput(event)),
      keyup(event) {
        const by = facts().hold?.by
        // macOS sends no `keyup` for other keys while Command is down.
        if (typeof by !== 'string' || (event.key !== by && event.key !== 'Meta')) return
        release(by, readKeyboardInput(event), event.key === by && !clicksNatively(event))
      },
      // No `focusout` comes when the focused child has been removed.
      focusin(event) {
        if (event.composedPath().includes(element)) return
        if (facts().isFocused) send({ type: 'focus', is: false }, readFocusInput(event))
      },
    },
  }
}
