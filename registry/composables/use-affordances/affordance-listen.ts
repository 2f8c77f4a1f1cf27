import type { AffordanceControl } from './affordance-control'
import { readScrollInput, toEventInfo } from './affordance-inputs'
import { createKeyboardListeners } from './affordance-keyboard'
import { createPointerListeners } from './affordance-pointer'
import { addAffordanceListeners, followGamepad, followSelection } from './affordance-sources'
import { whileAffordance, type AffordanceListeners } from './affordance-sources'

/** Listens for what the options need and no more, until the current effect scope ends. */
export function listenForAffordances(control: AffordanceControl): void {
  const { element, options, facts, send } = control
  const pointer = createPointerListeners(control)
  const keyboard = createKeyboardListeners(control)

  function listen(
    isNeeded: () => unknown,
    listeners: AffordanceListeners,
    settings?: AddEventListenerOptions,
    target: EventTarget = element,
  ): void {
    whileAffordance(
      () => !!isNeeded(),
      (signal) => addAffordanceListeners(target, listeners, { ...settings, signal }),
    )
  }

  const isButton = (): unknown => options().isPressable || options().isToggleable
  const takesKeys = (): unknown => isButton() || options().isSlideable || options().isPeekable
  const isActive = (): unknown => facts().isHovered || facts().isFocused || facts().hold
  // The document would name the host of a shadow root, not what has focus inside it.
  const focused = (): Element | null => (element.getRootNode() as Document).activeElement ?? null
  const scroll = (event: Event): void => options().onScrollInput?.(readScrollInput(event))

  listen(() => options().onPointerInput, pointer.report)
  listen(() => options().onKeyboardInput, keyboard.report)
  listen(() => options().onScrollInput, { scroll, wheel: scroll }, { capture: true, passive: true })
  listen(() => options().isHoverable || options().isPeekable, pointer.hover)
  listen(() => takesKeys() || options().onDragInput, pointer.hold)
  listen(takesKeys, keyboard.hold)
  listen(isActive, { ...pointer.follow, ...keyboard.follow }, { capture: true }, window)

  whileAffordance(
    () => !!(takesKeys() || options().isFocusable || options().onFocusInput),
    (signal) => {
      addAffordanceListeners(element, keyboard.focus, { signal })
      // It may have had the focus before anything listened, as with `autofocus`.
      send({ type: 'focus', is: element.contains(focused()) })
    },
  )

  whileAffordance(
    () => options().isSelectable,
    (signal) =>
      followSelection(element, signal, (is) => {
        if (is === !!facts().isSelected) return
        send({ type: 'select', is }, toEventInfo({ type: 'selectionchange' }, { kind: 'device' }))
      }),
  )

  whileAffordance(
    () => !!(facts().isFocused && isButton()),
    (signal) =>
      followGamepad(signal, (isDown) => {
        const by = 'gamepad'
        const info = toEventInfo({ type: by }, { kind: by, button: 0, isPressed: !!isDown })
        // Of nested controls, only the one that has the focus itself is pressed.
        if (!isDown) keyboard.release(by, info, isDown === false)
        else if (focused()?.closest('[tabindex]') === element) {
          send({ type: 'down', by, isOver: true, isDragging: false }, info)
        }
      }),
  )
}
