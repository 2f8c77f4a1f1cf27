import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'
import type { ChoiceOption, ChoiceOptions, OptionValue } from '@/components/vibe/control-value'

export interface VibeComboboxProps<Value extends OptionValue = string> {
  /** The chosen value. */
  modelValue?: Value | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Value | null
  /** The options. With `load`, they label the starting value and show until the first load. */
  options?: ChoiceOptions<Value> | null
  /** Fetches the options for the text, in place of filtering. */
  load?: (query: string, signal: AbortSignal) => Promise<ChoiceOptions<Value>>
  /** Milliseconds after the last key before `load` is called. */
  debounce?: number
  /** Says whether an option matches. By default its label contains the text, ignoring case and accents. */
  filter?: (option: ChoiceOption<Value>, query: string) => boolean
  /** Take any text as the value; the options are then only suggestions. */
  allowCustom?: boolean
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
  /** Shown when nothing matches: "No matches." unless set. */
  emptyLabel?: string
  /** Shown during the first load: "Loading…" unless set. */
  loadingLabel?: string
  /** Shown when `load` rejects: "The options could not be loaded." unless set. */
  failedLabel?: string
  /** Announced as the list changes: "Matches: {count}" unless set. */
  resultsLabel?: string
  /** The arrow button's name: "Show options" unless set. */
  toggleLabel?: string
  /** The error for other text: "Choose an option from the list." unless set. */
  notInListLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
