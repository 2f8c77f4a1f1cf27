/**
 * The namespaces of Tailwind's theme whose values tailwind-merge has to be told. It takes an unknown
 * text size or shadow for a colour, and a weight for a font. The rest it leaves unmerged.
 */
export const scaleNames = [
  'text',
  'font-weight',
  'tracking',
  'leading',
  'spacing',
  'container',
  'radius',
  'shadow',
  'inset-shadow',
  'drop-shadow',
  'text-shadow',
  'blur',
  'perspective',
  'aspect',
  'ease',
] as const
export type ScaleName = (typeof scaleNames)[number]

/** The names of a theme's values, by scale: `{ text: ['fineprint'] }` for `--text-fineprint`. */
export type Scales = Partial<Record<ScaleName, string[]>>

export type ScaleValue = [scale: ScaleName, name: string]

export function valuesOf(scales: Scales = {}): ScaleValue[] {
  return scaleNames.flatMap((scale) =>
    (scales[scale] ?? []).map((name): ScaleValue => [scale, name]),
  )
}

/** In one order, whatever order they were found in. */
export function scalesOf(values: ScaleValue[]): Scales {
  const scales: Scales = {}
  for (const scale of scaleNames) {
    const names = values.flatMap(([each, name]) => (each === scale ? name : []))
    if (names.length > 0) scales[scale] = [...new Set(names)].sort()
  }
  return scales
}

export function isAmong(values: ScaleValue[], [scale, name]: ScaleValue): boolean {
  return values.some((each) => each[0] === scale && each[1] === name)
}
