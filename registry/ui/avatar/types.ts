import type { HTMLAttributes } from 'vue'
import type { AvatarStyleProps } from './variants'

export interface VibeAvatarProps extends AvatarStyleProps {
  /** The picture's address. */
  src?: string
  /** Gives the initials and the colour that show until the picture does. */
  name?: string
  /** The name for screen readers: `name` unless set. Empty hides the avatar from them. */
  label?: string
  /** Merged over the avatar's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeAvatarGroupProps {
  /** The group's name for screen readers. */
  label?: string
  /** Merged over the group's own classes; yours win. */
  class?: HTMLAttributes['class']
}
