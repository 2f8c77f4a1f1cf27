import { cva } from 'class-variance-authority'

export const menubarVariants = cva(
  'vibe-menubar flex w-fit max-w-full flex-wrap gap-0.5 rounded-control border border-border bg-background p-0.5',
)

export const menubarTriggerVariants = cva([
  'vibe-menubar-trigger flex h-[calc(var(--control-height)-0.375rem)] items-center rounded-md px-3 text-control font-control select-none pointer-coarse:h-control',
  'hover:bg-accent-subtle focus-visible:focus-ring focus-visible:outline-offset-0 disabled:pointer-events-none disabled:opacity-50 aria-expanded:bg-accent-subtle',
])
