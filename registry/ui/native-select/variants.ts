import { cva } from 'class-variance-authority'
import type { ControlSize } from '@/components/vibe/control'

/** The select fills its frame, so that a press anywhere in the box opens it. */
export const nativeSelectVariants = cva(
  'h-full cursor-pointer appearance-none truncate pe-9 **:bg-popover **:text-popover-foreground data-placeholder:text-muted-foreground',
  {
    variants: {
      size: { sm: 'ps-2.5', md: 'ps-3', lg: 'ps-3.5' } satisfies Record<ControlSize, string>,
      readonly: { true: 'cursor-default' },
    },
  },
)
