import { definePlatform } from '@/lib/platform'
import { cssVars } from './tokens'

export { cssVars } from './tokens'

/** Dense 26 px controls with 13 px text, a soft gloss and hairline shadows, on window grey. */
export const macosTheme = definePlatform({
  name: 'macos',
  ...cssVars,
  feedback: {
    pressed: { boxShadow: 'inset 0 1px 2px rgb(0 0 0 / 20%)' },
  },
})
