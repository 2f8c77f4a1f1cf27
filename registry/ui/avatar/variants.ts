import { cva } from 'class-variance-authority'

export const AvatarSizes = ['xs', 'sm', 'md', 'lg', 'xl'] as const
export type AvatarSize = (typeof AvatarSizes)[number]

export const AvatarShapes = ['circle', 'square'] as const
export type AvatarShape = (typeof AvatarShapes)[number]

export interface AvatarStyleProps {
  /** Width and height. `sm`, `md` and `lg` match the controls of the same size. */
  size?: AvatarSize
  /** A circle for a person, a rounded square for a team or a product. */
  shape?: AvatarShape
}

export const avatarVariants = cva(
  'vibe-avatar relative inline-flex shrink-0 items-center justify-center bg-secondary align-middle font-medium text-muted-foreground select-none forced-colors:border',
  {
    variants: {
      size: {
        xs: 'size-6 text-[0.625rem]',
        sm: 'size-control-sm text-xs',
        md: 'size-control text-[0.8125rem]',
        lg: 'size-control-lg text-base',
        xl: 'size-16 text-xl',
      } satisfies Record<AvatarSize, string>,
      shape: { circle: 'rounded-full', square: 'rounded-[25%]' } satisfies Record<
        AvatarShape,
        string
      >,
    },
  },
)

export const avatarImageVariants = cva(
  'vibe-avatar-image absolute inset-0 size-full rounded-[inherit] object-cover',
)

export const avatarGroupVariants = cva(
  'vibe-avatar-group flex items-center -space-x-1 *:ring-2 *:ring-background',
)
