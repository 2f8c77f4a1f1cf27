import { cva } from 'class-variance-authority'

/** Goes over a bottom sheet's look. */
export const drawerVariants = cva([
  'vibe-drawer mx-auto max-w-xl rounded-t-surface border border-b-0 pt-8 pb-[max(1.5rem,env(safe-area-inset-bottom))]',
  '*:data-[slot=dialog-dismiss]:top-7',
])
