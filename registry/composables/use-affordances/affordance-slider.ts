import type { AffordanceSettings, InputVector } from './affordance-types'

/** The nearest step inside the range. */
function snap(value: number, { min = 0, max = 100, step = 1 }: AffordanceSettings): number {
  const stepped = step > 0 ? min + Math.round((value - min) / step) * step : value
  // Twelve digits drop the noise of binary fractions, as in 0.1 + 0.2.
  return Math.max(min, Math.min(max, +stepped.toPrecision(12)))
}

export function slideValueAt(
  { x, y }: InputVector,
  element: Element,
  settings: AffordanceSettings,
): number {
  const { min = 0, max = 100, orientation } = settings
  const { width, height } = element.getBoundingClientRect()
  const across = element.matches(':dir(rtl)') ? 1 - x / width : x / width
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
  const right = element.matches(':dir(rtl)') ? -1 : 1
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
  return steps && snap(value + steps * (settings.step || 1), settings)
}
