import { definePlatform } from '@/lib/platform'
import { cssVars } from './tokens'

export { cssVars } from './tokens'

/** Flat white groups on cool grey, blue capsule buttons and 44 px touch targets. */
export const iosTheme = definePlatform({
  name: 'ios',
  ...cssVars,
  feedback: {
    pressed: { scale: '0.96' },
  },
})
