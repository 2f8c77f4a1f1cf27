import { cva } from 'class-variance-authority'

export const ButtonGroupOrientations = ['horizontal', 'vertical'] as const
export type ButtonGroupOrientation = (typeof ButtonGroupOrientations)[number]

export interface ButtonGroupStyleProps {
  /** A row or a column. */
  orientation?: ButtonGroupOrientation
}

/** Neighbours share an edge and lose the corners between them. Hidden inputs do not count. */
export const buttonGroupVariants = cva(
  'relative isolate inline-flex w-fit max-w-full align-middle *:focus-visible:z-20 *:data-[variant=danger]:bg-clip-padding *:data-[variant=primary]:bg-clip-padding *:data-[variant=secondary]:bg-clip-padding',
  {
    variants: {
      orientation: {
        horizontal:
          '*:not-first:-ms-px *:not-first:rounded-s-none *:not-nth-last-[1_of_:not([type=hidden],[aria-hidden=true])]:rounded-e-none',
        vertical:
          'flex-col *:not-first:-mt-px *:not-first:rounded-t-none *:not-nth-last-[1_of_:not([type=hidden],[aria-hidden=true])]:rounded-b-none',
      } satisfies Record<ButtonGroupOrientation, string>,
    },
  },
)
