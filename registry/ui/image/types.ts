import type { HTMLAttributes } from 'vue'
import type { ImageStyleProps } from './variants'

export interface VibeImageProps extends ImageStyleProps {
  /** The picture's address. Without one, the fallback shows. */
  src?: string
  /** Other sizes of the picture, as on `<img>`. */
  srcset?: string
  /** What the picture shows. Empty for decoration. */
  alt: string
  /** The width in px. With `height`, it holds room for the picture. */
  width?: number | string
  /** The height in px. */
  height?: number | string
  /** Width over height, for a picture that takes its parent's width. */
  ratio?: number | string
  /** Wait until the picture is near the viewport, or fetch it at once. */
  loading?: 'lazy' | 'eager'
  /** A tiny copy of the picture, shown blurred while it loads. */
  placeholderSrc?: string
  /** A second picture to try when the first fails. */
  fallbackSrc?: string
  /** Merged over the classes of the box around the picture; yours win. */
  class?: HTMLAttributes['class']
}
