import { cva } from 'class-variance-authority'

export const ResponsiveBreakpoints = ['sm', 'md', 'lg', 'xl'] as const
export type ResponsiveBreakpoint = (typeof ResponsiveBreakpoints)[number]

export const ResponsiveContainerTypes = ['inline-size', 'size', 'normal'] as const
export type ResponsiveContainerType = (typeof ResponsiveContainerTypes)[number]

// A container cannot take its width from its content, so it fills the space that it has.
export const responsiveContainerVariants = cva('vibe-responsive-container w-full')

/** Wraps a grid or stack, and is its container when it has no other. */
export const responsiveFrameVariants = cva('vibe-responsive-frame', {
  variants: { isContained: { true: 'contents', false: '@container w-full' } },
})

export const responsiveGridVariants = cva([
  'vibe-responsive-grid grid grid-cols-[repeat(var(--cols),minmax(0,1fr))] gap-4',
  '@min-[24rem]:grid-cols-[repeat(var(--cols-sm),minmax(0,1fr))]',
  '@min-[36rem]:grid-cols-[repeat(var(--cols-md),minmax(0,1fr))]',
  '@min-[48rem]:grid-cols-[repeat(var(--cols-lg),minmax(0,1fr))]',
  '@min-[64rem]:grid-cols-[repeat(var(--cols-xl),minmax(0,1fr))]',
])

export const responsiveStackVariants = cva('vibe-responsive-stack flex flex-col gap-4', {
  variants: {
    breakpoint: {
      sm: '@min-[24rem]:flex-row',
      md: '@min-[36rem]:flex-row',
      lg: '@min-[48rem]:flex-row',
      xl: '@min-[64rem]:flex-row',
    } satisfies Record<ResponsiveBreakpoint, string>,
  },
})
