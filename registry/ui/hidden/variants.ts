import { cva } from 'class-variance-authority'

export interface HiddenStyleProps {
  /** Show the content while it, or something inside it, has focus. */
  focusable?: boolean
}

export const hiddenVariants = cva('vibe-hidden', {
  variants: {
    // Important, so that padding meant for the shown state does not give the hidden one a size.
    focusable: { true: 'not-focus-within:sr-only! focus-visible:focus-ring', false: 'sr-only' },
  },
})
