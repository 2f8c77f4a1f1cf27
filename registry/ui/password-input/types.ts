import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/field'

export interface VibePasswordInputProps {
  /** `new-password` asks a password manager to suggest one rather than fill one in. */
  autocomplete?: 'current-password' | 'new-password' | 'off'
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** The name of the button that reveals the text: "Show password" unless set. */
  showLabel?: string
  /** Merged over the box's own classes; yours win. */
  class?: HTMLAttributes['class']
}
