import {
  computed,
  getCurrentInstance,
  onDeactivated,
  onWatcherCleanup,
  shallowRef,
  toValue,
  watchPostEffect,
} from 'vue'
import type { ComputedRef, MaybeRefOrGetter } from 'vue'

export interface SliderDragOptions {
  /** A vertical track runs from the bottom up. */
  orientation?: MaybeRefOrGetter<'horizontal' | 'vertical'>
  disabled?: MaybeRefOrGetter<boolean | undefined>
  /** A press began, at a position from 0 to 1. `onMove` follows at once. */
  onStart?: (position: number, event: PointerEvent) => void
  onMove: (position: number) => void
  /** The pointer was released or cancelled. */
  onEnd?: () => void
}

/** Follows one pointer along a track, even when it leaves the track. */
export function useSliderDrag(
  track: MaybeRefOrGetter<HTMLElement | null | undefined>,
  options: SliderDragOptions,
): { isDragging: ComputedRef<boolean> } {
  const pointerId = shallowRef<number>()

  function positionOf(event: PointerEvent, element: HTMLElement): number {
    const { left, right, bottom, width, height } = element.getBoundingClientRect()
    const isRtl = getComputedStyle(element).direction === 'rtl'
    const along = isRtl ? right - event.clientX : event.clientX - left
    const isVertical = toValue(options.orientation) === 'vertical'
    const position = isVertical ? (bottom - event.clientY) / height : along / width
    return Math.min(Math.max(position || 0, 0), 1)
  }

  watchPostEffect(() => {
    const element = toValue(track)
    if (!element || toValue(options.disabled)) return

    const move = (event: PointerEvent): void => {
      if (event.pointerId === pointerId.value) options.onMove(positionOf(event, element))
    }
    const start = (event: PointerEvent): void => {
      if (event.button !== 0 || pointerId.value !== undefined) return
      if (element.closest('fieldset:disabled')) return
      // Or the browser would select text, and take focus from where `onStart` puts it.
      event.preventDefault()
      // The simulated DOMs of unit tests lack this.
      element.setPointerCapture?.(event.pointerId)
      pointerId.value = event.pointerId
      options.onStart?.(positionOf(event, element), event)
      move(event)
    }
    const end = (event: PointerEvent): void => {
      if (event.pointerId !== pointerId.value) return
      pointerId.value = undefined
      options.onEnd?.()
    }

    const listeners = new AbortController()
    const { signal } = listeners
    element.addEventListener('pointerdown', start, { signal })
    element.addEventListener('pointermove', move, { signal })
    element.addEventListener('pointerup', end, { signal })
    element.addEventListener('pointercancel', end, { signal })

    onWatcherCleanup(() => {
      listeners.abort()
      pointerId.value = undefined
    })
  })

  // A page that `KeepAlive` puts away never hears of the release.
  if (getCurrentInstance()) onDeactivated(() => (pointerId.value = undefined))

  return { isDragging: computed(() => pointerId.value !== undefined) }
}
