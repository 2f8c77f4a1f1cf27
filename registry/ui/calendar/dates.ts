import { parseDate, startOfWeek, type CalendarDate, type DateValue } from '@internationalized/date'

export const Weekdays = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const
export type Weekday = (typeof Weekdays)[number]

/** The day in an ISO 8601 text, with or without a time. Nothing if it is not one. */
export function toDay(iso: string | null | undefined): CalendarDate | undefined {
  try {
    return iso ? parseDate(iso.slice(0, 10)) : undefined
  } catch {
    return undefined
  }
}

export function clampDay(day: CalendarDate, min?: CalendarDate, max?: CalendarDate): CalendarDate {
  if (min && day.compare(min) < 0) return min
  return max && day.compare(max) > 0 ? max : day
}

/** Always six weeks, so that the calendar keeps its height from month to month. */
export function weeksOf(month: CalendarDate, locale: string, firstDay?: Weekday): CalendarDate[][] {
  const start = startOfWeek(month, locale, firstDay)
  return Array.from({ length: 6 }, (_, weeks) =>
    Array.from({ length: 7 }, (_, days) => start.add({ weeks, days })),
  )
}

/** Formats in UTC, where no day or hour is skipped, and in the calendar that the grid is drawn in. */
export function dateFormatter(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' })
}

const thinSpaces = /[\u2009\u202f]/g

export function formatDate(formatter: Intl.DateTimeFormat, date: DateValue): string {
  // Engines differ on the narrow spaces, which would make a server's text differ from a browser's.
  return formatter.format(date.toDate('UTC')).replace(thinSpaces, ' ')
}
