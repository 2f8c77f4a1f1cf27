export { applyTheme } from './apply.ts'
export { themeFromColor } from './from-color.ts'
export { radiusTokens } from './radius.ts'
export type { ThemeTokens } from './types.ts'
