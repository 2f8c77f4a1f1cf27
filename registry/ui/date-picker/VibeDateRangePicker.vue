<script setup lang="ts">
import { calendarOptionsOf } from '@/components/vibe/calendar'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'
import type { DateRange } from '@/components/vibe/range-calendar'
import { cn } from '@/lib/cn'
import { useDateInput } from './input'
import { useDateRules } from './rules'
import type { VibeDateRangePickerProps } from './types'
import { toIsoValue, toWallTime } from './values'
import VibeDatePickerFrame from './VibeDatePickerFrame.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDateRangePickerProps>(), { months: 1, size: 'md' })

const emit = defineEmits<{
  /** The range changed. It is `null` while the text is blank or is not a range. */
  'update:modelValue': [value: DateRange | null]
}>()

const { word, text, pattern, locale: language, limitError } = useDateRules(props)

function format({ start, end }: DateRange): string {
  return [start, end]
    .flatMap((iso) => toWallTime(iso) ?? [])
    .map(text.value.format)
    .join(' – ')
}

const input = useDateInput<DateRange>({
  props,
  emit,
  format,
  parse(typed) {
    const dates = text.value.read(typed, 2)
    if (typeof dates === 'string') {
      const example = format({ start: '2030-12-24', end: '2030-12-31' })
      return { value: null, error: word(dates, { example }) }
    }
    const [start = '', end = ''] = dates.map((date) => toIsoValue(date))
    return start <= end ? { value: { start, end } } : { value: null, error: word('reversed') }
  },
  check: ({ start, end }) => limitError(toWallTime(start)) ?? limitError(toWallTime(end)),
})
const { value, field, isOpen, focus } = input

function pick(range: DateRange | null): void {
  field.revert()
  value.value = range
  isOpen.value = false
}

defineExpose({ focus })
</script>

<template>
  <VibeDatePickerFrame
    :input
    :submitted="[value?.start ?? '', value?.end ?? '']"
    :pattern="`${pattern} – ${pattern}`"
    :label="word('open')"
    :size
    :readonly
    :class="cn('vibe-date-range-picker', props.class)"
    data-slot="date-range-picker"
  >
    <VibeRangeCalendar
      :model-value="value"
      v-bind="calendarOptionsOf(props)"
      :locale="language"
      @update:model-value="pick"
    />
  </VibeDatePickerFrame>
</template>
