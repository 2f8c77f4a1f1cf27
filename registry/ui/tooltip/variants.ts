import { cva } from 'class-variance-authority'

export const tooltipVariants = cva([
  'vibe-tooltip z-50 flex max-w-[min(18rem,100vw-1rem)] items-center gap-2 rounded-md border border-transparent bg-foreground px-2 py-1 text-xs font-medium text-background shadow-raised',
  'origin-(--radix-popper-transform-origin) data-[state=delayed-open]:animate-pop-in',
  // Bridges the gap to the trigger for the pointer.
  'before:absolute before:-inset-2 before:-z-10',
])
