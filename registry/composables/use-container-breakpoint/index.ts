import { computed, shallowRef, type ComputedRef } from 'vue'
import { useResize } from '@/composables/use-resize'
import { toElement, type ElementTarget } from '@/lib/to-element'

/** Where each step starts, in rem. The responsive grid and stack change at the same widths. */
export const ContainerBreakpoints = { xs: 0, sm: 24, md: 36, lg: 48, xl: 64 } as const
export type ContainerBreakpoint = keyof typeof ContainerBreakpoints

export interface ContainerSize {
  /** The widest step that the element has reached. */
  current: ComputedRef<ContainerBreakpoint>
  /** Whether the element is at least as wide as a step. Reactive where you call it. */
  above: (breakpoint: ContainerBreakpoint) => boolean
  /** Whether the element is narrower than a step. Reactive where you call it. */
  below: (breakpoint: ContainerBreakpoint) => boolean
  /** The width of its content box in pixels: 0 on the server and until it is measured. */
  width: ComputedRef<number>
}

const names = Object.keys(ContainerBreakpoints) as ContainerBreakpoint[]

/** Follows an element's width, as a container query does. */
export function useContainerBreakpoint(target: ElementTarget): ContainerSize {
  const width = shallowRef(0)
  const current = shallowRef<ContainerBreakpoint>('xs')

  function measure(pixels: number): void {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize)
    width.value = pixels
    current.value = names.filter((name) => pixels >= ContainerBreakpoints[name] * rem).pop() ?? 'xs'
  }

  useResize(
    () => toElement(target),
    ([entry]) => measure(entry?.contentRect.width ?? 0),
  )

  // From the step, not the width, so that callers do not render again for every pixel.
  const above = (breakpoint: ContainerBreakpoint): boolean =>
    ContainerBreakpoints[current.value] >= ContainerBreakpoints[breakpoint]

  return {
    current: computed(() => current.value),
    above,
    below: (breakpoint) => !above(breakpoint),
    width: computed(() => width.value),
  }
}
