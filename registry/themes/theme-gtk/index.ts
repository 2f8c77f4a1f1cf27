import { definePlatform } from '@/lib/platform'
import { cssVars } from './tokens'

export { cssVars } from './tokens'

/** Adwaita’s bold labels and flat, chunky buttons on warm greys, with a focus ring drawn on the edge. */
export const gtkTheme = definePlatform({
  name: 'gtk',
  ...cssVars,
  feedback: {
    pressed: { boxShadow: 'inset 0 1px 2px rgb(0 0 0 / 15%)' },
  },
})
