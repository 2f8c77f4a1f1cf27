import type { CalendarLabels, CalendarOptions } from './types'

/** The props that a calendar or a date picker hands on to the grid. */
export function calendarOptionsOf(
  props: CalendarOptions & CalendarLabels,
): CalendarOptions & CalendarLabels {
  const { min, max, isDateDisabled, locale, weekStartsOn, months, defaultMonth } = props
  const { previousLabel, nextLabel, monthLabel, yearLabel } = props
  return {
    min,
    max,
    isDateDisabled,
    locale,
    weekStartsOn,
    months,
    defaultMonth,
    previousLabel,
    nextLabel,
    monthLabel,
    yearLabel,
  }
}
