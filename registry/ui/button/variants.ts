import { cva } from 'class-variance-authority'
import type { SizeAlias } from '@/components/vibe/spinner'

export const ButtonVariants = [
  'primary',
  'secondary',
  'danger',
  'outline',
  'ghost',
  'link',
] as const
export type ButtonVariant = (typeof ButtonVariants)[number]

export const ButtonSizes = ['sm', 'md', 'lg', 'icon'] as const
export type ButtonSize = (typeof ButtonSizes)[number]

/** What other libraries call two of the variants. */
export const buttonVariantAliases: Partial<Record<string, ButtonVariant>> = {
  default: 'primary',
  destructive: 'danger',
}

export interface ButtonStyleProps {
  /** Colour and fill. `default` stands for `primary`, and `destructive` for `danger`. */
  variant?: ButtonVariant | 'default' | 'destructive'
  /** Height and padding. `icon` is a square for an icon alone. `small`, `medium`, `large` and `default` work too. */
  size?: ButtonSize | SizeAlias
}

export const buttonVariants = cva(
  [
    'vibe-button relative inline-flex shrink-0 cursor-pointer items-center justify-center rounded-button border border-transparent align-middle text-control font-control whitespace-nowrap transition-colors duration-fast select-none',
    'focus-visible:focus-ring disabled:pointer-events-none disabled:opacity-50 aria-disabled:pointer-events-none aria-disabled:not-aria-busy:opacity-50',
  ],
  {
    variants: {
      variant: {
        primary: 'bg-primary text-primary-foreground',
        secondary:
          'bg-secondary text-secondary-foreground hover:bg-secondary-hover active:bg-secondary-active',
        danger: 'bg-primary text-destructive-foreground [--primary:var(--destructive)]',
        outline:
          'border-input/55 bg-background text-foreground shadow-control hover:bg-accent-subtle active:bg-secondary-hover',
        ghost: 'text-foreground hover:bg-accent-subtle active:bg-secondary-hover',
        link: 'text-primary-subtle-foreground underline-offset-4 hover:underline',
      } satisfies Record<ButtonVariant, string>,
      size: {
        sm: 'h-control-sm gap-1.5 px-3',
        md: 'h-control gap-2 px-[calc(var(--control-height)*7/18)]',
        lg: 'h-control-lg gap-2 px-5 text-base',
        icon: 'size-control',
      } satisfies Record<ButtonSize, string>,
      tinted: { true: '' },
    },
    compoundVariants: [
      {
        variant: ['primary', 'danger'],
        class:
          'shadow-control hover:bg-primary-hover hover:text-primary-hover-foreground active:bg-primary-active active:text-primary-active-foreground',
      },
      { variant: 'danger', tinted: true, class: 'text-primary-foreground' },
      {
        variant: ['secondary', 'outline', 'ghost'],
        tinted: true,
        class: 'text-primary-subtle-foreground hover:bg-primary-subtle active:bg-primary-subtle',
      },
      { variant: 'secondary', tinted: true, class: 'bg-primary-subtle hover:border-current/30' },
      { variant: 'outline', tinted: true, class: 'border-current/50' },
    ],
  },
)
