import { cva } from 'class-variance-authority'

/** Strips the box from the input inside, since the group draws it. */
export const inputGroupVariants = cva(
  'vibe-input-group *:data-control:h-auto *:data-control:flex-1 *:data-control:self-stretch *:data-control:rounded-none *:data-control:border-0 *:data-control:bg-transparent *:data-control:px-0 *:data-control:opacity-100! *:data-control:shadow-none *:data-control:outline-none! has-[>textarea]:flex-col has-[>textarea]:items-stretch has-[>textarea]:gap-0 has-[>textarea]:pb-2 *:[textarea]:flex-auto! *:[textarea]:resize-none',
)

export const inputGroupAddonVariants = cva(
  'vibe-input-group-addon flex shrink-0 items-center gap-1.5 text-muted-foreground select-none [&>svg]:size-4',
)
