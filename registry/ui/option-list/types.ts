import type { HTMLAttributes } from 'vue'
import type { OptionValue } from '@/components/vibe/control-value'
import type { LabelGetter } from '@/lib/labels'
import type { OptionSearch, optionSearchWords } from './search'
import type { OptionList } from './state'

export interface VibeOptionProps {
  /** The value that choosing it gives. */
  value: OptionValue
  /** The text to search and to show once chosen. By default, the text in the slot. */
  label?: string
  /** A second, quieter line. */
  description?: string
  /** Show it, but do not let it be chosen. */
  disabled?: boolean
  /** Merged over the row's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeOptionGroupProps {
  /** The heading over the options. */
  label: string
}

export interface VibeOptionListProps<Value extends OptionValue> {
  /** The state from `useOptionList`. */
  list: OptionList<Value>
  /** Several options can be chosen. */
  multiple?: boolean
}

export interface VibeOptionPopupProps<
  Value extends OptionValue,
> extends VibeOptionListProps<Value> {
  /** A line under the options, such as "No matches." */
  message?: string
  /** The id of the label that names the list. */
  labelledBy?: string
  /** The list's name where there is no such label. */
  label?: string
  /** Merged over the popup's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeOptionSearchProps<
  Value extends OptionValue,
> extends VibeOptionListProps<Value> {
  /** The state from `useOptionSearch`. */
  search: OptionSearch<Value>
  /** The control's words. */
  word: LabelGetter<keyof typeof optionSearchWords>
  /** The id of the label that names the list. */
  labelledBy?: string
  /** Take the button out of use. */
  disabled?: boolean
}
