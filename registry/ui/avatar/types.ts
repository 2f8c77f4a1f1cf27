import type { HTMLAttributes } from 'vue'
import type { AvatarStyleProps } from './variants'

export interface VibeAvatarProps extends AvatarStyleProps {
  /** The picture's address. */
  src?: string
  /** Gives the initials and the colour that show until the picture does. */
  name?: string
  /** What screen readers say: `name` unless set, and nothing if empty. Shown with no `name` or `src`. */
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
