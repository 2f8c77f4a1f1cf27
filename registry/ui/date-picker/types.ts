import type { HTMLAttributes } from 'vue'
import type { Weekday } from '@/components/vibe/calendar'
import type { ControlSize } from '@/components/vibe/control'
import type { DateRange } from '@/components/vibe/range-calendar'
import type { DateInput } from './input'

/** What both pickers take. Dates are ISO 8601 text, such as `2030-12-31`. */
export interface DatePickerOptions {
  /** The earliest date allowed. */
  min?: string
  /** The latest date allowed. */
  max?: string
  /** Says whether a date cannot be chosen. */
  isDateDisabled?: (date: string) => boolean
  /** The locale to read and write in, in place of the app's. */
  locale?: string
  /** The first day of the week, in place of the locale's. */
  weekStartsOn?: Weekday
  /** How many months the calendar shows. */
  months?: number
  /** The month to open on while there is no value, such as `2030-12`. By default, this one. */
  defaultMonth?: string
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
  /** The name of the button and of the calendar: "Choose a date" unless set. */
  openLabel?: string
  /** The day in the placeholder: "dd" unless set. */
  dayPatternLabel?: string
  /** The month in the placeholder: "mm" unless set. */
  monthPatternLabel?: string
  /** The year in the placeholder: "yyyy" unless set. */
  yearPatternLabel?: string
  /** The error for other text: "Write it like {example}." unless set. */
  malformedLabel?: string
  /** The error for 30 February: "There is no such date or time." unless set. */
  impossibleLabel?: string
  /** The error before `min`: "Choose {min} or later." unless set. */
  tooEarlyLabel?: string
  /** The error after `max`: "Choose {max} or earlier." unless set. */
  tooLateLabel?: string
  /** The error for a disabled date: "That date is not available." unless set. */
  unavailableLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeDatePickerProps extends DatePickerOptions {
  /** `2030-12-31`, or with a time `2030-12-31T14:30`. */
  modelValue?: string | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: string | null
  /** Take a time of day too. */
  withTime?: boolean
  /** The IANA zone that times are in. The value is then a moment: `2030-12-31T14:30:00-05:00`. */
  timeZone?: string
  /** The time input's label: "Time" unless set. */
  timeLabel?: string
  /** The button beside it: "Done" unless set. */
  doneLabel?: string
  /** The hour and minute in the placeholder: "--" unless set. */
  timePatternLabel?: string
  /** The error for a time lost to daylight saving: "The clocks skip that time on that day." unless set. */
  skippedLabel?: string
}

export interface VibeDateRangePickerProps extends DatePickerOptions {
  /** The chosen range. */
  modelValue?: DateRange | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: DateRange | null
  /** The error for a range that runs backwards: "The first date must not be after the second." unless set. */
  reversedLabel?: string
}

export interface VibeDatePickerFrameProps {
  /** The state from `useDateInput`. */
  input: DateInput
  /** What a form gets. A list gives an entry for each of its values. */
  submitted: string | string[]
  /** How a date is written, shown while there is no text. */
  pattern: string
  /** The name of the button and of the calendar. */
  label: string
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** Keep the text from being edited, and leave out the calendar. */
  readonly?: boolean
}

export interface VibeDatePickerPopupProps {
  /** Whether the calendar is open. */
  open: boolean
  /** The name of the button and of the calendar. */
  label: string
  /** Take the button out of use. */
  disabled?: boolean
}
