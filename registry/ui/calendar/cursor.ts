import {
  endOfWeek,
  getLocalTimeZone,
  startOfMonth,
  startOfWeek,
  today,
  type CalendarDate,
} from '@internationalized/date'
import { computed, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'
import { clampDay, toDay } from './dates'
import type { VibeCalendarViewProps } from './types'

export interface CalendarCursor {
  /** The day that has the grid's tab stop. */
  cursor: Readonly<Ref<CalendarDate>>
  /** The first day of each month on show. */
  months: ComputedRef<CalendarDate[]>
  /** Moves the cursor, and the months if they no longer show it. */
  moveTo: (day: CalendarDate) => void
  /** Moves the months and the cursor together. */
  turn: (months: number) => void
  canTurn: (months: number) => boolean
  /** Where a key takes the cursor, if anywhere. */
  targetOf: (event: KeyboardEvent, isRtl: boolean) => CalendarDate | undefined
}

const monthsBetween = (from: CalendarDate, to: CalendarDate): number =>
  (to.year - from.year) * 12 + to.month - from.month

export function useCalendarCursor(
  props: VibeCalendarViewProps,
  locale: Readonly<Ref<string>>,
): CalendarCursor {
  const clamp = (day: CalendarDate): CalendarDate =>
    clampDay(day, toDay(props.min), toDay(props.max))
  const count = computed(() => props.months ?? 1)

  const cursor = shallowRef(
    clamp(toDay(props.start) ?? toDay(`${props.defaultMonth}-01`) ?? today(getLocalTimeZone())),
  )
  const first = shallowRef(startOfMonth(cursor.value))

  function moveTo(day: CalendarDate): void {
    cursor.value = clamp(day)
    const offset = monthsBetween(first.value, cursor.value)
    const months = offset < 0 ? offset : Math.max(offset - count.value + 1, 0)
    if (months !== 0) first.value = first.value.add({ months })
  }

  // A value from outside is brought into view. One that the user is picking is there already.
  watch(
    () => props.start,
    (start) => {
      const day = toDay(start)
      if (day && !props.picking && ![start, props.end].includes(cursor.value.toString()))
        moveTo(day)
    },
  )
  watch([() => props.min, () => props.max, count], () => moveTo(cursor.value))

  return {
    cursor,
    months: computed(() =>
      Array.from({ length: count.value }, (_, months) => first.value.add({ months })),
    ),
    moveTo,
    turn(months) {
      first.value = startOfMonth(clamp(first.value.add({ months })))
      moveTo(cursor.value.add({ months }))
    },
    canTurn(months) {
      const next = first.value.add({ months: months < 0 ? months : count.value })
      return monthsBetween(next, clamp(next)) === 0
    },
    targetOf({ key, shiftKey }, isRtl) {
      const day = cursor.value
      const forward = isRtl ? -1 : 1
      const page = shiftKey ? { years: 1 } : { months: 1 }
      const targets: Record<string, CalendarDate> = {
        ArrowRight: day.add({ days: forward }),
        ArrowLeft: day.subtract({ days: forward }),
        ArrowDown: day.add({ weeks: 1 }),
        ArrowUp: day.subtract({ weeks: 1 }),
        Home: startOfWeek(day, locale.value, props.weekStartsOn),
        End: endOfWeek(day, locale.value, props.weekStartsOn),
        PageDown: day.add(page),
        PageUp: day.subtract(page),
      }
      return targets[key]
    },
  }
}
