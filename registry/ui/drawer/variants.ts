import { cva } from 'class-variance-authority'

export const drawerVariants = cva([
  'vibe-drawer inset-x-0 bottom-0 mx-auto max-h-[calc(100dvh-3rem)] max-w-xl rounded-t-surface border border-b-0 pt-8 pb-[max(1.5rem,env(safe-area-inset-bottom))]',
  'animate-slide-in [--slide-from:0_100%] data-[state=closed]:animate-slide-out [&>.vibe-dialog-dismiss]:top-7',
])
