import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibePasswordInputProps {
  /** `new-password` asks a password manager to suggest one rather than fill one in. */
  autocomplete?: 'current-password' | 'new-password' | 'off'
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** The name that the value is submitted under. */
  name?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Keep the value from being changed. It can still be focused and shown, and is submitted. */
  readonly?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
  /** Show and announce the value as wrong. A field with an error sets this. */
  invalid?: boolean
  /** The name of the button that reveals the text: "Show password" unless set. */
  showLabel?: string
  /** Merged over the box's own classes; yours win. */
  class?: HTMLAttributes['class']
}
