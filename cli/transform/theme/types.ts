/** A theme in the shape of shadcn's `cssVars`. Names lack their leading dashes. */
export type ThemeTokens = {
  light: Record<string, string>
  dark: Record<string, string>
  /** Tokens for both modes. */
  theme?: Record<string, string>
}
