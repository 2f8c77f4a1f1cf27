import { cva } from 'class-variance-authority'

export const ControlSizes = ['sm', 'md', 'lg'] as const
export type ControlSize = (typeof ControlSizes)[number]

/** The box that every text-like control shares, so that they line up and change together. */
export const controlVariants = cva(
  'relative w-full min-w-0 rounded-control border border-input bg-background text-control text-foreground shadow-control transition-[border-color] duration-fast',
  {
    variants: {
      size: {
        sm: 'px-2.5',
        md: 'px-3',
        lg: 'px-3.5 text-base',
      } satisfies Record<ControlSize, string>,
      height: { fixed: '', growing: '' },
      // A frame is a box around the control, and takes its state from it.
      frame: {
        false:
          'placeholder:text-muted-foreground focus-visible:focus-ring disabled:cursor-not-allowed disabled:opacity-50 aria-invalid:border-destructive data-readonly:bg-muted pointer-coarse:text-base',
        true: 'flex items-center gap-2 has-[>[data-control]:disabled]:cursor-not-allowed has-[>[data-control]:disabled]:opacity-50 has-[>[data-control]:focus-visible]:focus-ring has-[>[data-control][aria-invalid=true]]:border-destructive has-[>[data-readonly]]:bg-muted',
      },
    },
    compoundVariants: [
      { height: 'fixed', size: 'sm', class: 'h-control-sm' },
      { height: 'fixed', size: 'md', class: 'h-control' },
      { height: 'fixed', size: 'lg', class: 'h-control-lg' },
      { height: 'growing', size: 'sm', class: 'min-h-control-sm' },
      { height: 'growing', size: 'md', class: 'min-h-control' },
      { height: 'growing', size: 'lg', class: 'min-h-control-lg' },
    ],
    defaultVariants: { size: 'md', height: 'fixed', frame: false },
  },
)

/** The bare input inside a frame. iOS zooms in on one whose text is under 16 px. */
export const controlTextVariants = /* @__PURE__ */ cva(
  'w-full min-w-0 flex-1 self-stretch bg-transparent outline-none placeholder:text-muted-foreground disabled:cursor-not-allowed pointer-coarse:text-base',
)

/** A small icon button inside a frame. */
export const controlButtonVariants = /* @__PURE__ */ cva(
  'inline-flex size-6 shrink-0 cursor-pointer items-center justify-center rounded-md text-muted-foreground transition-colors duration-fast hover:bg-accent-subtle hover:text-foreground focus-visible:focus-ring disabled:pointer-events-none [&_svg]:size-4',
)
