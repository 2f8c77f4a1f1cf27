import { cva } from 'class-variance-authority'

export const SwitchSizes = ['sm', 'md'] as const
export type SwitchSize = (typeof SwitchSizes)[number]

export interface SwitchStyleProps {
  /** The size of the track. */
  size?: SwitchSize
}

export const switchTrackVariants = cva('rounded-full bg-input shadow-none', {
  variants: {
    size: { sm: 'h-4 w-7', md: 'h-5 w-9' } satisfies Record<SwitchSize, string>,
    readonly: { true: 'bg-muted' },
  },
})

export const switchThumbVariants = cva(
  'pointer-events-none absolute start-0.5 rounded-full bg-background shadow-control transition-[margin] duration-fast ease-standard peer-checked:bg-primary-foreground forced-colors:bg-[CanvasText]! forced-colors:peer-checked:bg-[Highlight]!',
  {
    variants: {
      size: { sm: 'size-3 peer-checked:ms-3', md: 'size-4 peer-checked:ms-4' } satisfies Record<
        SwitchSize,
        string
      >,
      readonly: {
        true: 'not-peer-checked:scale-80 not-peer-checked:bg-input not-peer-checked:shadow-none',
      },
    },
  },
)
