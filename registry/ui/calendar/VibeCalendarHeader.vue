<script setup lang="ts">
import { computed } from 'vue'
import { controlButtonVariants } from '@/components/vibe/control'
import { ChevronLeftIcon, ChevronRightIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { clampDay, dateFormatter, formatDate, toDay } from './dates'
import type { VibeCalendarHeaderProps } from './types'
import { calendarJumpVariants } from './variants'

const props = defineProps<VibeCalendarHeaderProps>()

const emit = defineEmits<{
  /** The calendar should move by this many months. */
  turn: [months: number]
}>()

const word = useLabels(
  'calendar',
  { previous: 'Previous month', next: 'Next month', month: 'Month', year: 'Year' },
  props.calendar,
)

const min = computed(() => toDay(props.calendar.min))
const max = computed(() => toDay(props.calendar.max))

const monthNames = computed(() => {
  const formatter = dateFormatter(props.locale, { month: 'long' })
  return Array.from({ length: 12 }, (_, index) => {
    const date = props.month.set({ month: index + 1 })
    const isAllowed = clampDay(date, min.value, max.value).month === date.month
    return { value: date.month, label: formatDate(formatter, date), disabled: !isAllowed }
  })
})

const years = computed(() => {
  const { year } = props.month
  const from = Math.max(min.value?.year ?? 1, year - 100)
  const to = Math.max(Math.min(max.value?.year ?? year + 20, year + 100), year)
  const { format } = new Intl.NumberFormat(props.locale, { useGrouping: false })
  return Array.from({ length: to - from + 1 }, (_, index) => ({
    value: from + index,
    label: format(from + index),
    disabled: false,
  }))
})

const menus = computed(() => [
  { name: word('month'), options: monthNames.value, current: props.month.month, months: 1 },
  { name: word('year'), options: years.value, current: props.month.year, months: 12 },
])

const numberIn = (event: Event): number => Number((event.target as HTMLSelectElement).value)
</script>

<template>
  <div
    class="vibe-calendar-header relative flex h-8 items-center justify-center"
    data-slot="calendar-header"
  >
    <!-- Not `disabled` at the limit: that would drop the keyboard user's focus. -->
    <button
      v-for="months in turns"
      :key="months"
      type="button"
      :disabled="calendar.disabled"
      :aria-disabled="!canTurn(months) || undefined"
      :aria-label="word(months < 0 ? 'previous' : 'next')"
      :class="
        cn(
          controlButtonVariants(),
          'absolute size-8 rounded-button aria-disabled:pointer-events-none aria-disabled:opacity-40',
          months < 0 ? 'start-0' : 'end-0',
        )
      "
      @click="canTurn(months) && emit('turn', months)"
    >
      <component
        :is="months < 0 ? ChevronLeftIcon : ChevronRightIcon"
        class="[&:dir(rtl)]:-scale-x-100"
        aria-hidden="true"
      />
    </button>
    <!-- The empty `form` keeps a form's reset from moving these. -->
    <select
      v-for="{ name, options, current, months } in menus"
      :key="months"
      form=""
      :value="current"
      :disabled="calendar.disabled"
      :aria-label="name"
      :class="calendarJumpVariants()"
      @change="emit('turn', (numberIn($event) - current) * months)"
    >
      <option
        v-for="{ value, label, disabled } in options"
        :key="value"
        :value
        :disabled
        :selected="value === current"
      >
        {{ label }}
      </option>
    </select>
  </div>
</template>
