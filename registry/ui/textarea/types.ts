import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibeTextareaProps {
  /** The text. */
  modelValue?: string | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: string | null
  /** Set by `v-model.trim`. */
  modelModifiers?: { trim?: boolean }
  /** The height in lines, and the least height when it grows. */
  rows?: number
  /** Grow and shrink with the text. */
  autoResize?: boolean
  /** With `autoResize`, scroll beyond this many lines. */
  maxRows?: number
  /** Padding and text size, matching an input of the same size. */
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
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
