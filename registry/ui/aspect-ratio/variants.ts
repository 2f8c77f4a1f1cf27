import { cva } from 'class-variance-authority'

export const aspectRatioVariants = cva(
  // Children are taken out of the flow, or a tall one would stretch the box past its ratio.
  'vibe-aspect-ratio relative block w-full *:absolute *:inset-0 *:size-full *:rounded-[inherit] *:object-cover',
)
