import { cva } from 'class-variance-authority'
import type { ControlSize } from '@/components/vibe/control'

export const pinCellVariants = cva(
  'flex items-center justify-center px-0 font-medium tabular-nums group-has-disabled:opacity-50 group-has-aria-invalid:border-destructive group-has-focus:data-active:focus-ring',
  {
    variants: {
      size: { sm: 'w-control-sm', md: 'w-control', lg: 'w-control-lg' } satisfies Record<
        ControlSize,
        string
      >,
    },
  },
)
