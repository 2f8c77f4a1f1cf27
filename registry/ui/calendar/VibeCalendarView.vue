<script setup lang="ts">
import { getLocalTimeZone, today, type CalendarDate } from '@internationalized/date'
import { computed, nextTick, onMounted, shallowRef, useTemplateRef } from 'vue'
import { cn } from '@/lib/cn'
import { focusControl } from '@/lib/form-control'
import { useLocale } from '@/lib/locale'
import { checkValues } from '@/lib/warn'
import { useCalendarCursor } from './cursor'
import { dateFormatter, formatDate, Weekdays, weeksOf } from './dates'
import type { VibeCalendarViewProps } from './types'
import { calendarCellVariants, calendarDayVariants, calendarVariants } from './variants'
import VibeCalendarHeader from './VibeCalendarHeader.vue'

const props = defineProps<VibeCalendarViewProps>()

const emit = defineEmits<{
  /** A day was pressed. */
  pick: [date: string]
  /** The pointer or the focus reached a day. */
  visit: [date: string]
}>()

defineSlots<{
  /** After the months. */
  default?: () => unknown
  /** What a day shows. */
  day?: (props: { date: string; text: string }) => unknown
}>()

checkValues(props, { weekStartsOn: Weekdays })

const root = useTemplateRef<HTMLElement>('root')
const language = useLocale(() => props.locale)
const {
  cursor,
  months: shown,
  moveTo,
  turn,
  canTurn,
  targetOf,
} = useCalendarCursor(props, language)

// Known only once mounted: the server's today need not be the user's.
const todayIso = shallowRef<string>()
onMounted(() => (todayIso.value = today(getLocalTimeZone()).toString()))

const formats = computed(() => ({
  title: dateFormatter(language.value, { month: 'long', year: 'numeric' }),
  full: dateFormatter(language.value, { dateStyle: 'full' }),
  narrow: dateFormatter(language.value, { weekday: 'narrow' }),
  weekday: dateFormatter(language.value, { weekday: 'long' }),
  number: new Intl.NumberFormat(language.value),
}))

const grids = computed(() =>
  shown.value.map((month) => ({
    month,
    title: formatDate(formats.value.title, month),
    weeks: weeksOf(month, language.value, props.weekStartsOn).map((week) =>
      week.map((day) => ({
        day,
        date: day.toString(),
        name: formatDate(formats.value.full, day),
        text: formats.value.number.format(day.day),
        isOutside: day.month !== month.month,
      })),
    ),
  })),
)

const last = computed(() => props.end ?? props.start)
const isSelected = (date: string): boolean =>
  !!props.start && date >= props.start && date <= (last.value ?? '')

function isBlocked(date: string): boolean {
  const { min, max, isDateDisabled } = props
  return !!((min && date < min.slice(0, 10)) || (max && date > max) || isDateDisabled?.(date))
}

function toneOf(date: string, isOutside: boolean): 'plain' | 'outside' | 'between' | 'chosen' {
  if (date === props.start || date === last.value) return 'chosen'
  if (isSelected(date)) return 'between'
  return isOutside ? 'outside' : 'plain'
}

async function focusDay(day: CalendarDate): Promise<void> {
  moveTo(day)
  await nextTick()
  focusControl(root.value)
  emit('visit', cursor.value.toString())
}

function pick(day: CalendarDate): void {
  if (isBlocked(day.toString())) return
  void focusDay(day)
  if (!props.readonly) emit('pick', day.toString())
}

function onKeydown(event: KeyboardEvent): void {
  const isRtl = getComputedStyle(event.currentTarget as Element).direction === 'rtl'
  const target = targetOf(event, isRtl)
  if (!target || event.altKey || event.metaKey) return
  event.preventDefault()
  void focusDay(target)
}

const turnsAt = (index: number): number[] =>
  [-1, 1].filter((months) => index === (months < 0 ? 0 : shown.value.length - 1))
</script>

<template>
  <div
    ref="root"
    role="group"
    :class="cn('vibe-calendar-view', calendarVariants(), props.class)"
    data-slot="calendar-view"
  >
    <!-- Keyed by place and not by date, so that the focused button outlives a change of month. -->
    <div v-for="({ month, title, weeks }, index) in grids" :key="index">
      <VibeCalendarHeader
        :month
        :calendar="props"
        :locale="language"
        :turns="turnsAt(index)"
        :can-turn
        @turn="turn"
      />
      <table
        role="grid"
        :aria-label="title"
        :aria-multiselectable="range || undefined"
        :aria-readonly="readonly || undefined"
        class="border-separate border-spacing-x-0 border-spacing-y-0.5"
        @keydown="onKeydown"
      >
        <thead>
          <tr>
            <th
              v-for="({ day }, column) in weeks[0]"
              :key="column"
              scope="col"
              class="h-8 w-9 p-0 text-xs font-normal text-muted-foreground"
            >
              <span aria-hidden="true">{{ formatDate(formats.narrow, day) }}</span>
              <span class="sr-only">{{ formatDate(formats.weekday, day) }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(week, row) in weeks" :key="row">
            <template v-for="({ day, date, name, text, isOutside }, column) in week" :key="column">
              <td v-if="isOutside && grids.length > 1" class="size-9 p-0" />
              <td
                v-else
                :aria-selected="isSelected(date)"
                :data-start="date === start || undefined"
                :data-end="date === last || undefined"
                :class="calendarCellVariants()"
              >
                <button
                  type="button"
                  :tabindex="day.compare(cursor) === 0 ? 0 : -1"
                  :disabled
                  :aria-label="name"
                  :aria-disabled="isBlocked(date) || undefined"
                  :aria-current="date === todayIso ? 'date' : undefined"
                  :data-date="date"
                  class="vibe-calendar-day"
                  :class="calendarDayVariants({ tone: toneOf(date, isOutside), readonly })"
                  data-slot="calendar-day"
                  @click="pick(day)"
                  @pointermove="emit('visit', date)"
                >
                  <slot name="day" :date :text>{{ text }}</slot>
                </button>
              </td>
            </template>
          </tr>
        </tbody>
      </table>
    </div>
    <span aria-live="polite" class="sr-only">{{ grids.map(({ title }) => title).join(', ') }}</span>
    <slot />
  </div>
</template>
