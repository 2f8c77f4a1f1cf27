import presets from 'virtual:site/presets'
import { themeFromColor } from '../../../../cli/transform/theme/from-color.ts'
import { radiusTokens } from '../../../../cli/transform/theme/radius.ts'
import type { ThemeTokens } from '../../../../cli/transform/theme/types.ts'

/** What the visitor has picked. What is left out stays as the preset or the site has it. */
export interface ThemeChoice {
  preset?: string
  color?: string
  radius?: string
  mode?: 'light' | 'dark'
  dir?: 'rtl'
}

export const radii = ['0', '0.25', '0.5', '0.75', '1']

/** The colour ends up in a command that is pasted into a shell, so it may hold nothing else. */
export function isColor(text: string): boolean {
  return /^[\w#().,%/ -]{1,64}$/.test(text) && themeFromColor(text) !== undefined
}

/** Reads a query string. Each value that is wrong is dropped, and the others are kept. */
export function readChoice(query: string): ThemeChoice {
  const params = new URLSearchParams(query)
  const oneOf = <Value extends string>(name: string, values: Value[]): Value | undefined =>
    values.find((value) => value === params.get(name))
  const color = params.get('color') ?? ''
  const presetNames = presets.map(({ name }) => name).filter((name) => name !== 'default')

  return {
    preset: oneOf('preset', presetNames),
    color: isColor(color) ? color : undefined,
    radius: oneOf('radius', radii),
    mode: oneOf('mode', ['light', 'dark']),
    dir: oneOf('dir', ['rtl']),
  }
}

export function writeChoice(choice: ThemeChoice): string {
  const query = new URLSearchParams(Object.entries(choice).filter(([, value]) => value)).toString()
  return query && `?${query}`
}

/** The layers that `vibe theme` applies, in its order. */
export function tokensOf({ preset, color, radius }: ThemeChoice): Required<ThemeTokens> {
  const layers = [
    presets.find(({ name }) => name === preset)?.tokens,
    color ? themeFromColor(color) : undefined,
    radius ? radiusTokens(radius) : undefined,
  ]
  const merged = (part: keyof ThemeTokens): Record<string, string> =>
    Object.assign({}, ...layers.map((layer) => layer?.[part]))
  return { theme: merged('theme'), light: merged('light'), dark: merged('dark') }
}

/** The preset is always named: without one, the flags would go over the app's present theme. */
export function commandOf({ preset = 'default', color, radius }: ThemeChoice): string {
  const flags = [color && `--color "${color}"`, radius && `--radius ${radius}`]
  return ['theme', preset, ...flags].filter(Boolean).join(' ')
}
