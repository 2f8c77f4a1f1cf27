import { cva } from 'class-variance-authority'

export const treeVariants = cva('vibe-tree space-y-px overflow-y-auto text-sm')

export const treeItemVariants = cva([
  'vibe-tree-item relative flex h-control-sm cursor-pointer items-center gap-1.5 rounded-lg ps-[calc(var(--tree-depth)*1.25rem)] pe-2 transition-colors duration-fast select-none pointer-coarse:h-control-lg',
  'hover:bg-accent-subtle focus-visible:focus-ring focus-visible:-outline-offset-2! aria-disabled:cursor-default aria-disabled:opacity-50',
  'aria-selected:bg-primary-subtle aria-selected:font-medium aria-selected:text-primary-subtle-foreground forced-colors:aria-selected:underline',
])

export const treeToggleVariants = cva(
  'vibe-tree-toggle -me-1.5 flex h-full w-7 shrink-0 items-center justify-center text-muted-foreground',
)

export const treeChevronVariants = cva('size-4 transition-[rotate] duration-fast', {
  variants: { expanded: { true: 'rotate-90', false: 'rtl:rotate-180' } },
})
