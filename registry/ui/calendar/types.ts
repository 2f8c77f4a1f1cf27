import type { CalendarDate } from '@internationalized/date'
import type { HTMLAttributes } from 'vue'
import type { Weekday } from './dates'

/** What every calendar and date picker takes. Dates are ISO 8601 text, such as `2030-12-31`. */
export interface CalendarOptions {
  /** The earliest date allowed. */
  min?: string
  /** The latest date allowed. */
  max?: string
  /** Says whether a date cannot be chosen. */
  isDateDisabled?: (date: string) => boolean
  /** The locale to write in, in place of the app's. */
  locale?: string
  /** The first day of the week, in place of the locale's. */
  weekStartsOn?: Weekday
  /** How many months show side by side. */
  months?: number
  /** The month to show while there is no value, such as `2030-12`. By default, this one. */
  defaultMonth?: string
}

export interface CalendarLabels {
  /** The back button's name: "Previous month" unless set. */
  previousLabel?: string
  /** The forward button's name: "Next month" unless set. */
  nextLabel?: string
  /** The month menu's name: "Month" unless set. */
  monthLabel?: string
  /** The year menu's name: "Year" unless set. */
  yearLabel?: string
}

export interface VibeCalendarProps extends CalendarOptions, CalendarLabels {
  /** The chosen date, such as `2030-12-31`. */
  modelValue?: string | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: string | null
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

export interface VibeCalendarViewProps extends CalendarOptions, CalendarLabels {
  /** The chosen date, or the first of a range. */
  start?: string | null
  /** The last date of a range. */
  end?: string | null
  /** Tell screen readers that several days can be chosen. */
  range?: boolean
  /** The user is between the two ends of a range, so the months do not follow `start`. */
  picking?: boolean
  /** Let the user look through the months, and pick no day. */
  readonly?: boolean
  /** Take every button out of use. */
  disabled?: boolean
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeCalendarHeaderProps {
  /** The first day of the month that it heads. */
  month: CalendarDate
  /** The calendar's props. */
  calendar: VibeCalendarViewProps
  /** The locale to write in. */
  locale: string
  /** The directions, -1 and 1, that it has a button for. */
  turns: number[]
  /** Says whether there is a month in a direction. */
  canTurn: (months: number) => boolean
}
