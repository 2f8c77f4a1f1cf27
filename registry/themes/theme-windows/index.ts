import { definePlatform } from '@/lib/platform'
import { cssVars } from './tokens'

export { cssVars } from './tokens'

/** Fluent’s crisp 4 px corners and underlined controls on blue-tinted Mica. */
export const windowsTheme = definePlatform({
  name: 'windows',
  ...cssVars,
  feedback: {
    pressed: { boxShadow: 'none' },
  },
})
