import { claimAffordanceEvent, type AffordanceControl } from './affordance-control'
import { pointerTravel, readPointerInput, toEventInfo } from './affordance-inputs'
import { affordanceStates, completesAffordancePress } from './affordance-machine'
import { slideValueAt } from './affordance-slider'
import type { AffordanceListeners } from './affordance-sources'
import type { EventInfo, PointerInput } from './affordance-types'

/** Pixels that a pointer may wander before a press becomes a drag. */
const dragThreshold = 4

export function createPointerListeners(control: AffordanceControl): {
  report: AffordanceListeners
  hover: AffordanceListeners
  hold: AffordanceListeners
  /** For the window, while the control is not at rest. */
  follow: AffordanceListeners
} {
  const { element, options, facts, send } = control
  let start: PointerEvent | undefined
  let last: PointerEvent | undefined
  let lastInfo: EventInfo<PointerInput>
  let touchedAt = -Infinity
  let awaitsClick = false
  // A label repeats its click on the control that it labels.
  let labelled: Element | null | undefined
  let startValue = 0

  // The window and the element both hear an event, and must read the same movement from it.
  function read(event: PointerEvent): EventInfo<PointerInput> {
    if (event !== last) {
      const previous = last?.pointerId === event.pointerId ? last : event
      lastInfo = readPointerInput(event, previous, element.getBoundingClientRect())
      last = event
    }
    return lastInfo
  }

  function reportDrag(type: string, event: PointerEvent): void {
    const offset = pointerTravel(start ?? event, event)
    const input = { ...read(event).input, kind: 'drag', offset } as const
    options().onDragInput?.({ ...read(event), type, input })
  }

  function slideTo(event: PointerEvent): void {
    control.value.value = slideValueAt(read(event).input.position, element, options())
  }

  function hover(event: PointerEvent): void {
    // iOS follows a touch with a mouse `pointerenter`, which no `pointerleave` ever ends.
    if (event.pointerType === 'touch') touchedAt = event.timeStamp
    else if (event.type === 'pointerleave' || event.timeStamp - touchedAt > 50) {
      send({ type: 'hover', is: event.type === 'pointerenter' }, read(event))
    }
  }

  function end(event: PointerEvent): void {
    const { hold } = facts()
    if (hold?.by !== event.pointerId) return
    const isPress = event.type === 'pointerup' && completesAffordancePress(facts(), options())
    send({ type: 'up', by: hold.by }, read(event))
    if (hold.isDragging) reportDrag('dragend', event)
    if (isPress) control.press(read(event))
  }

  function move(event: PointerEvent): void {
    const { hold } = facts()
    if (!start || hold?.by !== event.pointerId) return
    // The release was never delivered, as happens over another frame.
    if (event.pointerType === 'mouse' && !event.buttons) {
      end(event)
      return
    }

    const { x, y } = read(event).input.position
    const { width, height } = element.getBoundingClientRect()
    const offset = pointerTravel(start, event)
    const isOver = x >= 0 && y >= 0 && x <= width && y <= height
    const isDragging = hold.isDragging || Math.hypot(offset.x, offset.y) > dragThreshold
    send({ type: 'move', by: hold.by, isOver, isDragging }, read(event))

    if (isDragging) reportDrag(hold.isDragging ? 'drag' : 'dragstart', event)
    // The browser selects only after the move that began the drag, so that move is taken back.
    if (affordanceStates(facts(), options(), false).includes('sliding')) slideTo(event)
    else if (isDragging && options().isSlideable) control.value.value = startValue
  }

  function cancel(event: Event): void {
    if (last && facts().hold?.by === last.pointerId && facts().hold?.isDragging)
      reportDrag('dragend', last)
    send({ type: 'cancel' }, toEventInfo(event, { kind: 'device' }))
  }

  /** A pointer's press is counted on release. Any other click is a key's or a screen reader's. */
  function click(event: MouseEvent): void {
    const target = event.target as Element
    const isCounted = (awaitsClick && event.detail > 0) || target === labelled
    const labelControl = target.closest('label')?.control
    labelled = labelControl === target ? undefined : labelControl
    awaitsClick = false
    if (claimAffordanceEvent(event, options()) && !isCounted) {
      control.press(toEventInfo(event, { kind: 'device' }))
    }
  }

  const report = (event: PointerEvent): void => options().onPointerInput?.(read(event))

  return {
    report: {
      pointerenter: report,
      pointerleave: report,
      pointerdown: report,
      pointermove: report,
      pointerup: report,
      pointercancel: report,
    },
    hover: { pointerenter: hover, pointerleave: hover },
    hold: {
      pointerdown(event) {
        // VoiceOver on iOS sends a pointer with no size and a wrong position, and then a click.
        if (event.button || !event.width || facts().hold || !claimAffordanceEvent(event, options()))
          return
        start = event
        startValue = control.value.value
        awaitsClick = true
        send({ type: 'down', by: event.pointerId, isOver: true, isDragging: false }, read(event))
        if (options().isSlideable && !options().isSelectable) slideTo(event)
      },
      click,
    },
    follow: {
      pointermove: move,
      pointerup: end,
      pointercancel: end,
      // No `pointerleave` comes when the child under the pointer has been removed.
      pointerover(event) {
        if (event.pointerType === 'touch' || event.composedPath().includes(element)) return
        if (facts().isHovered) send({ type: 'hover', is: false }, read(event))
      },
      // Android opens its menu on a long press, which is also how a finger peeks.
      contextmenu(event) {
        const isTouchHeld = start?.pointerType === 'touch' && facts().hold
        if (isTouchHeld && options().isPeekable) event.preventDefault()
        else cancel(event)
      },
      // The browser's own dragging of an image or link takes the pointer away.
      dragstart(event) {
        if (facts().hold && (options().isSlideable || options().onDragInput)) event.preventDefault()
        else cancel(event)
      },
      blur: (event) => event.target === window && cancel(event),
    },
  }
}
