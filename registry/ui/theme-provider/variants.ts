import { cva } from 'class-variance-authority'

export const themeProviderVariants = cva('vibe-theme-provider', {
  variants: {
    // The page's provider themes <html>, so its own element stays out of the layout.
    scoped: { true: 'bg-background text-foreground', false: 'contents' },
  },
})
