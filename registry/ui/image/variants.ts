import { cva } from 'class-variance-authority'

export const ImageFits = ['cover', 'contain'] as const
export type ImageFit = (typeof ImageFits)[number]

export interface ImageStyleProps {
  /** Crop the picture to fill its box, or show all of it. */
  fit?: ImageFit
}

export const imageVariants = cva('vibe-image relative block max-w-full overflow-hidden')

export const imagePictureVariants = cva(
  'vibe-image-picture relative block size-full text-transparent',
  {
    variants: {
      fit: { cover: 'object-cover', contain: 'object-contain' } satisfies Record<ImageFit, string>,
    },
  },
)

export const imagePlaceholderVariants = cva('vibe-image-placeholder absolute inset-0 size-full', {
  variants: {
    preview: {
      true: 'scale-110 object-cover blur-lg',
      false: 'bg-muted motion-safe:animate-pulse',
    },
  },
})

export const imageFallbackVariants = cva(
  'vibe-image-fallback flex size-full flex-col items-center justify-center gap-2 bg-muted p-2 text-center text-sm text-muted-foreground forced-colors:border',
)
