import { definePlatform } from '@/lib/platform'
import { cssVars } from './tokens'

export { cssVars } from './tokens'

/** Material’s tonal violet surfaces, with pill buttons, square-cornered fields and round cards. */
export const androidTheme = definePlatform({
  name: 'android',
  ...cssVars,
  feedback: {
    hovered: { boxShadow: '0 1px 2px rgb(0 0 0 / 30%), 0 1px 3px 1px rgb(0 0 0 / 15%)' },
    pressed: { borderRadius: '0.75rem', boxShadow: 'none' },
  },
})
