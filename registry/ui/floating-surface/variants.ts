import { cva } from 'class-variance-authority'

// Marked pure, so that an overlay bundles only the looks that it uses.

/** A panel that floats beside its trigger and never outgrows the room that it has. */
export const floatingSurfaceVariants = /* @__PURE__ */ cva([
  'z-50 max-h-(--radix-popper-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto overscroll-contain rounded-surface border border-border bg-popover text-control text-popover-foreground shadow-overlay outline-none',
  'origin-(--radix-popper-transform-origin) animate-pop-in data-[state=closed]:animate-pop-out',
])

/** A row of a menu or a list of options. It keys on `data-highlighted` and `data-disabled`. */
export const optionVariants = /* @__PURE__ */ cva([
  'relative flex min-h-control-sm cursor-default items-center gap-2 rounded-[calc(var(--surface-radius,var(--radius)*1.5)-0.25rem)] px-2.5 py-1 outline-none select-none pointer-coarse:min-h-control-lg',
  'data-disabled:pointer-events-none data-disabled:opacity-50 data-highlighted:bg-accent-subtle [&>svg]:size-4 [&>svg]:shrink-0',
  '-outline-offset-2 focus-visible:outline-2 focus-visible:outline-ring focus-visible:outline-solid forced-colors:data-highlighted:outline-2 forced-colors:data-highlighted:outline-solid',
])

/** The heading over a group of such rows. */
export const optionHeadingVariants = /* @__PURE__ */ cva(
  'px-2.5 py-1.5 text-xs font-medium text-muted-foreground',
)
