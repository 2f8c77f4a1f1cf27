import { cva } from 'class-variance-authority'

export const ToastVariants = ['neutral', 'success', 'warning', 'danger', 'info', 'loading'] as const
export type ToastVariant = (typeof ToastVariants)[number]

export const ToastPositions = [
  'top-start',
  'top',
  'top-end',
  'bottom-start',
  'bottom',
  'bottom-end',
] as const
export type ToastPosition = (typeof ToastPositions)[number]

export const toastRegionVariants = cva(
  [
    'vibe-toaster pointer-events-none fixed inset-x-0 z-2147483647 flex w-full max-w-104 gap-2 p-4',
    // Undoes the look that browsers give an element on the top layer.
    'inset-y-auto m-0 overflow-visible bg-transparent text-inherit',
  ],
  {
    variants: {
      position: {
        'top-start': 'me-auto',
        'top': 'mx-auto',
        'top-end': 'ms-auto',
        'bottom-start': 'me-auto',
        'bottom': 'mx-auto',
        'bottom-end': 'ms-auto',
      } satisfies Record<ToastPosition, string>,
    },
    compoundVariants: [
      {
        position: ['top-start', 'top', 'top-end'],
        class: 'top-0 flex-col-reverse [--slide-from:0_-100%]',
      },
      {
        position: ['bottom-start', 'bottom', 'bottom-end'],
        class: 'bottom-[env(safe-area-inset-bottom)] flex-col [--slide-from:0_100%]',
      },
    ],
  },
)

export const toastVariants = cva(
  'vibe-toast pointer-events-auto flex items-start gap-2 rounded-surface border border-border bg-popover py-2.5 ps-4 pe-2.5 text-control text-popover-foreground shadow-overlay focus-visible:focus-ring',
)

export const toastIconVariants = cva('me-0.5 mt-2 size-4 shrink-0', {
  variants: {
    variant: {
      neutral: '',
      success: 'text-success-subtle-foreground',
      warning: 'text-warning-subtle-foreground',
      danger: 'text-destructive-subtle-foreground',
      info: 'text-info-subtle-foreground',
      loading: 'text-muted-foreground',
    } satisfies Record<ToastVariant, string>,
  },
})
