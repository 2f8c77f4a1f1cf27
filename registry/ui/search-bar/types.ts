import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibeSearchBarProps {
  /** The text. */
  modelValue?: string | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: string | null
  /** Milliseconds after the last key before `search` fires. */
  debounce?: number
  /** Show a spinner in place of the icon. */
  loading?: boolean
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
  /** The placeholder, and the name where there is no label: "Search" unless set. */
  searchLabel?: string
  /** The clear button's name: "Clear search" unless set. */
  clearLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
