import { cva } from 'class-variance-authority'

export const DialogSizes = ['sm', 'md', 'lg', 'xl'] as const
export type DialogSize = (typeof DialogSizes)[number]

export interface DialogStyleProps {
  /** The greatest width. */
  size?: DialogSize
}

/** What a dialog, a sheet and a drawer share. */
export const dialogSurfaceVariants = cva(
  'vibe-dialog-surface fixed z-50 flex flex-col gap-5 overflow-y-auto overscroll-contain border-border bg-popover p-6 text-control text-popover-foreground shadow-overlay outline-none',
)

export const dialogVariants = cva(
  'vibe-dialog inset-x-4 top-1/2 mx-auto max-h-[calc(100dvh-2rem)] -translate-y-1/2 animate-pop-in rounded-surface border data-[state=closed]:animate-pop-out',
  {
    variants: {
      size: {
        sm: 'max-w-sm',
        md: 'max-w-md',
        lg: 'max-w-xl',
        xl: 'max-w-3xl',
      } satisfies Record<DialogSize, string>,
    },
  },
)
