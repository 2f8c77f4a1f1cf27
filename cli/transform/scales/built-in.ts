import { twMerge } from 'tailwind-merge'
import type { ScaleName, ScaleValue } from './names.ts'

/** For each scale, a utility that draws on it and one of Tailwind's own values. */
const samples: Record<ScaleName, [utility: string, value: string]> = {
  'text': ['text', 'sm'],
  'font-weight': ['font', 'bold'],
  'tracking': ['tracking', 'wide'],
  'leading': ['leading', 'tight'],
  'spacing': ['p', '1'],
  'container': ['max-w', 'sm'],
  'radius': ['rounded', 'sm'],
  'shadow': ['shadow', 'sm'],
  'inset-shadow': ['inset-shadow', 'sm'],
  'drop-shadow': ['drop-shadow', 'sm'],
  'text-shadow': ['text-shadow', 'sm'],
  'blur': ['blur', 'sm'],
  'perspective': ['perspective', 'near'],
  'aspect': ['aspect', 'video'],
  'ease': ['ease', 'in'],
}

/** Whether tailwind-merge places a value on its scale untold. */
export function isBuiltIn([scale, name]: ScaleValue): boolean {
  const [utility, value] = samples[scale]
  return twMerge(`${utility}-${value}`, `${utility}-${name}`) === `${utility}-${name}`
}
