import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibeTagsInputProps {
  /** The tags. */
  modelValue?: string[] | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: string[] | null
  /** Characters that end a tag. Enter and a pasted line break always do. */
  delimiters?: string
  /** The most tags allowed. */
  max?: number
  /** Gives a message to refuse a tag. */
  validate?: (tag: string) => string | undefined
  /** Shown while there are no tags. */
  placeholder?: string
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** The name that the value is submitted under. */
  name?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Keep the value from being changed. It can still be focused, and is submitted. */
  readonly?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
  /** Show and announce the value as wrong. A field with an error sets this. */
  invalid?: boolean
  /** A remove button's name: "Remove {tag}" unless set. */
  removeLabel?: string
  /** Announced for a new tag: "Added {tag}" unless set. */
  addedLabel?: string
  /** Announced for a removed tag: "Removed {tag}" unless set. */
  removedLabel?: string
  /** The error for a repeat: "{tag} is already in the list." unless set. */
  duplicateLabel?: string
  /** The error over `max`: "The limit is {max}." unless set. */
  tooManyLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
