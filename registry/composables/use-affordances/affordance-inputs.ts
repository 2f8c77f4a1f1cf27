import type { AffordanceInput, EventInfo, InputModifiers, InputVector } from './affordance-types'
import type { FocusInput, KeyboardInput, PointerInput, ScrollInput } from './affordance-types'

export function toEventInfo<Input extends AffordanceInput>(
  { type, timeStamp = performance.now() }: { type: string; timeStamp?: number },
  input: Input,
): EventInfo<Input> {
  return { type, timestamp: timeStamp, input }
}

function modifiersOf(event: MouseEvent | KeyboardEvent): InputModifiers {
  return { alt: event.altKey, ctrl: event.ctrlKey, meta: event.metaKey, shift: event.shiftKey }
}

export function pointerTravel(from: PointerEvent, to: PointerEvent): InputVector {
  return { x: to.clientX - from.clientX, y: to.clientY - from.clientY }
}

/** Takes the pointer's `previous` event, since browsers disagree on `movementX` for touch. */
export function readPointerInput(
  event: PointerEvent,
  previous: PointerEvent,
  box: DOMRect,
): EventInfo<PointerInput> {
  const { pointerId, pointerType, buttons, pressure } = event
  const movement = pointerTravel(previous, event)
  const elapsed = event.timeStamp - previous.timeStamp || 1

  return toEventInfo(event, {
    kind: 'pointer',
    pointerId,
    pointerType,
    buttons,
    pressure,
    position: { x: event.clientX - box.x, y: event.clientY - box.y },
    movement,
    velocity: { x: movement.x / elapsed, y: movement.y / elapsed },
    modifiers: modifiersOf(event),
  })
}

export function readKeyboardInput(event: KeyboardEvent): EventInfo<KeyboardInput> {
  const { key, code, repeat } = event
  return toEventInfo(event, { kind: 'keyboard', key, code, repeat, modifiers: modifiersOf(event) })
}

export function readFocusInput(event: FocusEvent): EventInfo<FocusInput> {
  const { type, relatedTarget } = event
  return toEventInfo(event, { kind: 'focus', isFocused: type === 'focusin', relatedTarget })
}

export function readScrollInput(event: Event & Partial<WheelEvent>): EventInfo<ScrollInput> {
  const scroller = (event.type === 'wheel' ? event.currentTarget : event.target) as Element
  return toEventInfo(event, {
    kind: 'scroll',
    offset: { x: scroller.scrollLeft, y: scroller.scrollTop },
    delta: { x: event.deltaX ?? 0, y: event.deltaY ?? 0 },
  })
}
