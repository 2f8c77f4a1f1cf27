import { addSteps, roundToStep } from '@/lib/decimal-steps'
import type { AffordanceSettings, InputVector } from './affordance-types'

const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl'

/** The nearest step inside the range. */
function snap(value: number, { min = 0, max = 100, step = 1 }: AffordanceSettings): number {
  return Math.max(min, Math.min(max, roundToStep(value, step, min)))
}

export function slideValueAt(
  { x, y }: InputVector,
  element: Element,
  settings: AffordanceSettings,
): number {
  const { min = 0, max = 100, orientation } = settings
  const { width, height } = element.getBoundingClientRect()
  const across = isRtl(element) ? 1 - x / width : x / width
  const ratio = orientation === 'vertical' ? 1 - y / height : across
  return snap(min + (ratio || 0) * (max - min), settings)
}

/** The value after a key, or `undefined` for a key that does not slide. */
export function slideValueFor(
  key: string,
  value: number,
  element: Element,
  settings: AffordanceSettings,
): number | undefined {
  const right = isRtl(element) ? -1 : 1
  const steps = {
    ArrowRight: right,
    ArrowLeft: -right,
    ArrowUp: 1,
    ArrowDown: -1,
    PageUp: 10,
    PageDown: -10,
    Home: -Infinity,
    End: Infinity,
  }[key]
  return steps && snap(addSteps(value, steps, settings.step || 1), settings)
}
