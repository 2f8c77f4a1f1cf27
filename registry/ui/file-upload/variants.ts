import { cva } from 'class-variance-authority'

export const dropZoneVariants = cva(
  'relative flex flex-col items-center gap-1 rounded-surface border border-dashed border-input bg-background px-4 py-6 text-center text-control text-foreground transition-[background-color,border-color] duration-fast hover:bg-accent-subtle has-focus-visible:focus-ring has-disabled:opacity-50 has-aria-invalid:border-destructive data-dragging:border-primary data-dragging:bg-primary-subtle',
  {
    variants: {
      readonly: {
        true: 'border-solid bg-muted py-3 text-muted-foreground hover:bg-muted *:cursor-default',
      },
    },
  },
)

export const fileRowVariants = cva(
  'vibe-file-upload-row flex items-center gap-2.5 rounded-surface border border-border bg-card px-3 py-2 text-control text-card-foreground',
)
