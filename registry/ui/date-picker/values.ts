import {
  parseAbsolute,
  parseDateTime,
  toCalendarDateTime,
  toZoned,
  type CalendarDateTime,
} from '@internationalized/date'

const offset = /(?<=T.*)(Z|[+-]\d\d:\d\d)$/

/** The time on the wall that an ISO 8601 value stands for. Nothing if it is not one. */
export function toWallTime(
  iso: string | null | undefined,
  timeZone?: string,
): CalendarDateTime | undefined {
  if (!iso) return undefined
  try {
    if (timeZone && offset.test(iso)) return toCalendarDateTime(parseAbsolute(iso, timeZone))
    return parseDateTime(iso.replace(offset, ''))
  } catch {
    return undefined
  }
}

const zoneName = /\[.*/

/** The ISO 8601 value for a time on the wall. Nothing if the zone's clocks skip that time. */
export function toIsoValue(
  wall: CalendarDateTime,
  withTime?: boolean,
  timeZone?: string,
): string | undefined {
  if (!withTime) return wall.toString().slice(0, 10)
  if (!timeZone) return wall.toString().slice(0, 16)

  // An hour that happens twice is taken the first time.
  const zoned = toZoned(wall, timeZone, 'compatible')
  if (toCalendarDateTime(zoned).compare(wall) !== 0) return undefined
  return zoned.toString().replace(zoneName, '')
}
