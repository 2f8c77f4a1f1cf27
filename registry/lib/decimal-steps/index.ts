/** How many decimals a number is written with: 2 for 0.25, and 7 for 1e-7. */
function decimalsOf(number: number): number {
  const [digits = '', exponent = 0] = String(number).split('e')
  return Math.max((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0)
}

/** `from + count * step` as on paper, where three steps of 0.1 are not 0.30000000000000004. */
export function addSteps(from: number, count: number, step: number): number {
  const decimals = Math.min(Math.max(decimalsOf(from), decimalsOf(step)), 100)
  // Adding zero turns -0, which would show its sign, into 0.
  return Number((from + count * step).toFixed(decimals)) + 0
}

/** How many steps a value is from `origin`, without the noise of binary fractions. */
function countSteps(value: number, step: number, origin: number): number {
  const count = (value - origin) / step
  const whole = Math.round(count)
  return addSteps(origin, whole, step) === value ? whole : Number(count.toFixed(8))
}

/** The nearest step, counting from `origin`. With `Math.floor`, the nearest that is not above. */
export function roundToStep(value: number, step: number, origin = 0, round = Math.round): number {
  return step > 0 ? addSteps(origin, round(countSteps(value, step, origin)), step) : value
}

/** The step that is `count` away. From between two steps, reaching the next counts as one. */
export function stepFrom(value: number, count: number, step: number, origin = 0): number {
  const round = count > 0 ? Math.floor : Math.ceil
  return addSteps(origin, round(countSteps(value, step, origin)) + count, step)
}
