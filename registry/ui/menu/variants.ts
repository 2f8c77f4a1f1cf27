import { cva } from 'class-variance-authority'

export const MenuItemVariants = ['default', 'danger'] as const
export type MenuItemVariant = (typeof MenuItemVariants)[number]

export interface MenuItemStyleProps {
  /** `danger` marks an action that destroys something. */
  variant?: MenuItemVariant
}

/** Goes over `optionVariants`. */
export const menuItemVariants = cva('vibe-menu-item', {
  variants: {
    variant: {
      default: 'data-[state=open]:bg-accent-subtle [&>svg]:text-muted-foreground',
      danger: 'text-destructive-subtle-foreground data-highlighted:bg-destructive-subtle',
    } satisfies Record<MenuItemVariant, string>,
  },
  defaultVariants: { variant: 'default' },
})
