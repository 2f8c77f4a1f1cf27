import type { HTMLAttributes } from 'vue'
import type { Weekday } from '@/components/vibe/calendar'

/** Two ISO 8601 dates. Both are in the range. */
export interface DateRange {
  start: string
  end: string
}

export interface VibeRangeCalendarProps {
  /** The chosen range. */
  modelValue?: DateRange | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: DateRange | null
  /** The earliest date allowed. */
  min?: string
  /** The latest date allowed. */
  max?: string
  /** Says whether a date cannot start or end the range. */
  isDateDisabled?: (date: string) => boolean
  /** The locale to write in, in place of the app's. */
  locale?: string
  /** The first day of the week, in place of the locale's. */
  weekStartsOn?: Weekday
  /** How many months show side by side. */
  months?: number
  /** The month to show while there is no value, such as `2030-12`. By default, this one. */
  defaultMonth?: string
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
  /** Announced after the first press: "Now choose the other end of the range." unless set. */
  startedLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
