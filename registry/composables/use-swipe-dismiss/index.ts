import { computed, shallowRef, toValue, watch } from 'vue'
import type { ComputedRef, CSSProperties, MaybeRefOrGetter } from 'vue'

export interface SwipeDismissOptions {
  /** `down` for a panel on the bottom edge, `sideways` for a card that leaves either way. */
  direction: 'down' | 'sideways'
  /** Ignore swipes while this is true. */
  disabled?: MaybeRefOrGetter<boolean>
  /** Called when a swipe ends far or fast enough. The element stays where it was let go. */
  onDismiss: () => void
}

export interface SwipeDismiss {
  /** Bind this, and the element follows the pointer. */
  style: ComputedRef<CSSProperties>
  /** Puts the element back. */
  reset: () => void
}

/** Pixels of movement before a press counts as a swipe. */
const slop = 6
/** The share of the element's length that a slow swipe has to cover. */
const farEnough = 0.35
/** Pixels a millisecond, kept up until `flickWindow` milliseconds before letting go. */
const fastEnough = 0.5
const flickWindow = 100

function isScrolledWithin(element: Element | null, root: Element): boolean {
  if (!element) return false
  return (
    element.scrollTop > 0 || (element !== root && isScrolledWithin(element.parentElement, root))
  )
}

/** A mouse needs a handle, so that dragging over text still selects it. */
function canStart(event: PointerEvent, root: Element): boolean {
  const pressed = event.target as Element
  if (!event.isPrimary || event.button !== 0) return false
  if (pressed.closest('[data-swipe-handle]')) return true
  if (event.pointerType === 'mouse') return false
  const ownsDrags = pressed.closest('input, textarea, [role=slider], [data-no-swipe]')
  return !ownsDrags && !isScrolledWithin(pressed, root)
}

/** Lets a finger, or a mouse on a `data-swipe-handle`, drag `target` away. */
export function useSwipeDismiss(
  target: MaybeRefOrGetter<HTMLElement | null | undefined>,
  { direction, disabled = false, onDismiss }: SwipeDismissOptions,
): SwipeDismiss {
  const isDown = direction === 'down'
  const offset = shallowRef(0)
  const isSwiping = shallowRef(false)
  let start: PointerEvent | undefined
  let latest = { time: 0, speed: 0 }

  function reset(): void {
    start = undefined
    isSwiping.value = false
    offset.value = 0
  }

  function move(event: PointerEvent, element: HTMLElement): void {
    if (event.pointerId !== start?.pointerId) return
    const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY]

    if (!isSwiping.value) {
      if (Math.hypot(x, y) < slop) return
      if (isDown ? y < Math.abs(x) : Math.abs(x) < Math.abs(y)) {
        reset()
        return
      }
      isSwiping.value = true
      element.setPointerCapture(event.pointerId)
    }

    const next = isDown ? Math.max(y, 0) : x
    const gained = Math.abs(next) - Math.abs(offset.value)
    latest = { time: event.timeStamp, speed: gained / Math.max(event.timeStamp - latest.time, 1) }
    offset.value = next
  }

  function end(event: PointerEvent, element: HTMLElement): void {
    if (event.pointerId !== start?.pointerId) return
    const length = isDown ? element.offsetHeight : element.offsetWidth
    const isFlick = latest.speed > fastEnough && event.timeStamp - latest.time < flickWindow
    if (!isFlick && Math.abs(offset.value) < length * farEnough) {
      reset()
      return
    }

    start = undefined
    isSwiping.value = false
    onDismiss()
  }

  function begin(event: PointerEvent, element: HTMLElement): void {
    if (toValue(disabled) || !canStart(event, element)) return
    start = event
    latest = { time: event.timeStamp, speed: 0 }
  }

  watch(
    () => toValue(target),
    (element, _previous, onCleanup) => {
      reset()
      if (!element) return
      const controller = new AbortController()
      const options = { signal: controller.signal, passive: false }
      onCleanup(() => controller.abort())

      element.addEventListener('pointerdown', (event) => begin(event, element), options)
      // On the window, since a quick mouse leaves the element before its first move is seen.
      window.addEventListener('pointermove', (event) => move(event, element), options)
      window.addEventListener('pointerup', (event) => end(event, element), options)
      window.addEventListener('pointercancel', reset, options)
      // Otherwise the browser takes the touch for a scroll, and cancels the pointer.
      element.addEventListener(
        'touchmove',
        (event) => isSwiping.value && event.cancelable && event.preventDefault(),
        options,
      )
    },
    { immediate: true },
  )

  const style = computed(() => ({
    transform: offset.value ? `translate${isDown ? 'Y' : 'X'}(${offset.value}px)` : undefined,
    transition: isSwiping.value ? 'none' : 'transform var(--motion-normal) var(--motion-ease)',
  }))

  return { style, reset }
}
