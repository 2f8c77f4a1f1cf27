import { definePlatform } from '@/lib/platform'
import { cssVars } from './tokens'

export { cssVars } from './tokens'

/** Large monochrome slabs that float on deep shadows over a slate backdrop, to be read across a room. */
export const tvosTheme = definePlatform({
  name: 'tvos',
  ...cssVars,
  feedback: {
    hovered: { scale: '1.08' },
    focused: { scale: '1.08', boxShadow: '0 18px 32px -6px rgb(0 0 0 / 45%)' },
    pressed: { scale: '1.02' },
  },
})
