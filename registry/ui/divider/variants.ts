import { cva } from 'class-variance-authority'

export const DividerOrientations = ['horizontal', 'vertical'] as const
export type DividerOrientation = (typeof DividerOrientations)[number]

export interface DividerStyleProps {
  /** Which way the line runs. A vertical one stretches to the height of a flex or grid row. */
  orientation?: DividerOrientation
}

// Lines are borders, because forced-colours mode removes backgrounds.
export const dividerVariants = cva('vibe-divider shrink-0 border-border', {
  variants: {
    orientation: {
      horizontal: 'w-full',
      vertical: 'min-h-4 w-fit self-stretch',
    } satisfies Record<DividerOrientation, string>,
    captioned: {
      true: 'flex items-center text-xs text-muted-foreground before:flex-1 before:border-inherit after:flex-1 after:border-inherit',
    },
  },
  compoundVariants: [
    { orientation: 'horizontal', captioned: false, class: 'border-t' },
    { orientation: 'vertical', captioned: false, class: 'border-s' },
    { orientation: 'horizontal', captioned: true, class: 'gap-3 before:border-t after:border-t' },
    {
      orientation: 'vertical',
      captioned: true,
      class: 'flex-col gap-2 before:border-s after:border-s',
    },
  ],
})
