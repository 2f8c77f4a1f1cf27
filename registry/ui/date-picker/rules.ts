import type { CalendarDateTime } from '@internationalized/date'
import { computed } from 'vue'
import type { ComputedRef } from 'vue'
import { Weekdays } from '@/components/vibe/calendar'
import { useLabels } from '@/lib/labels'
import { useLocale } from '@/lib/locale'
import { checkValues } from '@/lib/warn'
import { dateText } from './date-text'
import type { DateText } from './date-text'
import type { DatePickerOptions } from './types'
import { toWallTime } from './values'
import { datePickerWords } from './words'
import type { DatePickerWord } from './words'

interface DateRules {
  word: DatePickerWord
  text: ComputedRef<DateText>
  pattern: ComputedRef<string>
  /** For the calendar, which is teleported away from any `lang` around the input. */
  locale: ComputedRef<string>
  /** The message for a date that is outside the limits or disabled. */
  limitError: (wall: CalendarDateTime | undefined) => string | undefined
}

/** What both pickers know of dates: how they are written, and which are allowed. */
export function useDateRules(
  props: DatePickerOptions & { withTime?: boolean; timeZone?: string },
): DateRules {
  checkValues(props, { weekStartsOn: Weekdays })

  const word = useLabels('date-picker', datePickerWords, props)
  const locale = useLocale(() => props.locale)
  const text = computed(() => dateText(locale.value, !!props.withTime))

  const pattern = computed(() =>
    text.value.pattern({
      day: word('dayPattern'),
      month: word('monthPattern'),
      year: word('yearPattern'),
      hour: word('timePattern'),
      minute: word('timePattern'),
    }),
  )

  function limitError(wall: CalendarDateTime | undefined): string | undefined {
    if (!wall) return undefined
    const min = toWallTime(props.min, props.timeZone)
    // A limit with no time takes in the whole of its day.
    const max = toWallTime(
      props.max?.length === 10 ? `${props.max}T23:59` : props.max,
      props.timeZone,
    )
    if (min && wall.compare(min) < 0) return word('tooEarly', { min: text.value.format(min) })
    if (max && wall.compare(max) > 0) return word('tooLate', { max: text.value.format(max) })
    return props.isDateDisabled?.(wall.toString().slice(0, 10)) ? word('unavailable') : undefined
  }

  return { word, text, pattern, locale, limitError }
}
