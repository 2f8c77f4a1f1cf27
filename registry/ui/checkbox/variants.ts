import { cva } from 'class-variance-authority'

export const checkboxVariants = cva(
  'size-4 rounded-[min(var(--radius)/2,0.3125rem)] indeterminate:border-primary indeterminate:bg-primary',
)

export const checkboxMarkVariants = cva(
  'pointer-events-none invisible absolute size-3 stroke-3 text-primary-foreground forced-colors:text-[CanvasText]',
)
