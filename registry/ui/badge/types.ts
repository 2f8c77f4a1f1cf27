import type { HTMLAttributes } from 'vue'
import type { BadgeSize, BadgeStyleProps, DotVariant } from './variants'

export interface VibeBadgeProps extends BadgeStyleProps {
  /** Text shown when the default slot is empty. */
  label?: string
  /** Make the badge a button. */
  interactive?: boolean
  /** Add a remove button, which emits `dismiss`. */
  dismissible?: boolean
  /** The remove button's name: "Remove {label}" unless set. */
  dismissLabel?: string
  /** Any CSS colour for the background. */
  bgColor?: string
  /** Any CSS colour for the text. With `bgColor` alone, it is picked for contrast. */
  fgColor?: string
  /** Take a stable background colour from `label`. */
  autoColor?: boolean
  /** Merged over the badge's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeBadgeCountProps extends BadgeStyleProps {
  /** The number to show. */
  count: number
  /** Larger counts show as this number and a plus sign. */
  max?: number
  /** Merged over the count's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeDotProps {
  /** Colour. */
  variant?: DotVariant
  /** Diameter. */
  size?: BadgeSize
  /** Any CSS colour, in place of the variant's. */
  color?: string
  /** Fade in and out, for something that is happening now. */
  pulse?: boolean
  /** What the dot means. Without it, screen readers skip the dot. */
  label?: string
  /** Merged over the dot's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeBadgeGroupProps {
  /** The group's name for screen readers. */
  label?: string
  /** Merged over the group's own classes; yours win. */
  class?: HTMLAttributes['class']
}
