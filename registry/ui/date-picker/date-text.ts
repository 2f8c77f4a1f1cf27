import { CalendarDateTime } from '@internationalized/date'
import { NumberParser } from '@internationalized/number'
import { dateFormatter, formatDate } from '@/components/vibe/calendar'

/** Dates as people type them in one locale. Times are those on the wall, in no time zone. */
export interface DateText {
  format: (date: CalendarDateTime) => string
  /** The dates in a text, or why there are not `count` of them. */
  read: (text: string, count: number) => CalendarDateTime[] | 'malformed' | 'impossible'
  /** The locale's pattern, with a given word for each part. */
  pattern: (words: Record<string, string>) => string
}

export const exampleDate = new CalendarDateTime(2030, 12, 31, 14, 30)

const isoOrder = ['year', 'month', 'day', 'hour', 'minute']

const spacesAndDots = /[\s.]/g
const digitRuns = /\p{Nd}+/gu
const anySpace = /\s/g

export function dateText(locale: string, withTime: boolean): DateText {
  const formatter = dateFormatter(locale, {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    ...(withTime && { hour: 'numeric', minute: '2-digit' }),
  })
  const partsAt = (hour: number): Intl.DateTimeFormatPart[] =>
    formatter.formatToParts(exampleDate.set({ hour }).toDate('UTC'))
  const order: string[] = partsAt(0)
    .map(({ type }) => type)
    .filter((type) => isoOrder.includes(type))
  const numbers = new NumberParser(locale)

  const bare = (text: string): string => text.toLowerCase().replace(spacesAndDots, '')
  function mentionsPeriodOf(hour: number, text: string): boolean {
    const local = partsAt(hour).find(({ type }) => type === 'dayPeriod')?.value
    return [local, hour < 12 ? 'am' : 'pm'].some((word) => word && bare(text).includes(bare(word)))
  }

  function readOne(tokens: string[], text: string): CalendarDateTime | 'malformed' | 'impossible' {
    // A year in front means ISO order, which people paste in every locale.
    const names = tokens[0]?.length === 4 && order[0] !== 'year' ? isoOrder : order
    // Two digits could be either century, and are also what a year looks like while it is typed.
    if (tokens[names.indexOf('year')]?.length !== 4) return 'malformed'

    const [year = 0, month = 0, day = 0, typedHour = 0, minute = 0] = isoOrder.map((name) =>
      numbers.parse(tokens[names.indexOf(name)] ?? '0'),
    )
    const period =
      withTime && typedHour <= 12 ? [12, 0].find((each) => mentionsPeriodOf(each, text)) : undefined
    const hour = period === undefined ? typedHour : (typedHour % 12) + period

    // The constructor moves 30 February to the 28th, so compare what came out with what went in.
    const date = new CalendarDateTime(year, month, day, hour, minute)
    const isReal = date.year === year && date.month === month && date.day === day
    return isReal && hour < 24 && minute < 60 ? date : 'impossible'
  }

  return {
    format: (date) => formatDate(formatter, date),
    read(text, count) {
      const tokens = text.normalize('NFKC').match(digitRuns) ?? []
      if (tokens.length !== order.length * count) return 'malformed'

      const dates: CalendarDateTime[] = []
      for (let at = 0; at < tokens.length; at += order.length) {
        const date = readOne(tokens.slice(at, at + order.length), text)
        if (typeof date === 'string') return date
        dates.push(date)
      }
      return dates
    },
    pattern: (words) =>
      partsAt(0)
        .map(({ type, value }) => words[type] ?? (type === 'literal' ? value : ''))
        .join('')
        .replace(anySpace, ' ')
        .trim(),
  }
}
