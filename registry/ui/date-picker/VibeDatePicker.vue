<script setup lang="ts">
import type { CalendarDateTime } from '@internationalized/date'
import { computed, nextTick, shallowRef } from 'vue'
import { buttonVariants } from '@/components/vibe/button'
import { calendarOptionsOf, VibeCalendar } from '@/components/vibe/calendar'
import { VibeInput } from '@/components/vibe/input'
import { cn } from '@/lib/cn'
import { exampleDate } from './date-text'
import { useDateInput } from './input'
import { useDateRules } from './rules'
import type { VibeDatePickerProps } from './types'
import { toIsoValue, toWallTime } from './values'
import VibeDatePickerFrame from './VibeDatePickerFrame.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDatePickerProps>(), { months: 1, size: 'md' })

const emit = defineEmits<{
  /** The date changed. It is `null` while the text is blank or is not a date. */
  'update:modelValue': [value: string | null]
}>()

const { word, text, pattern, locale: language, limitError } = useDateRules(props)
const zone = computed(() => (props.withTime ? props.timeZone : undefined))

const explain = (fault: 'malformed' | 'impossible'): string =>
  word(fault, { example: text.value.format(exampleDate) })

const input = useDateInput<string>({
  props,
  emit,
  format(iso) {
    const wall = toWallTime(iso, zone.value)
    return wall ? text.value.format(wall) : iso
  },
  parse(typed) {
    const dates = text.value.read(typed, 1)
    if (typeof dates === 'string') return { value: null, error: explain(dates) }
    const iso = dates[0] && toIsoValue(dates[0], props.withTime, zone.value)
    return iso ? { value: iso } : { value: null, error: word('skipped') }
  },
  check(iso) {
    const wall = toWallTime(iso, zone.value)
    return wall ? limitError(wall) : explain('malformed')
  },
})
const { value, field, isOpen, reveal, focus } = input

/** From the text and not the value, which a skipped time leaves empty. */
const shown = computed(() => {
  const dates = text.value.read(field.text.value, 1)
  return typeof dates === 'string' ? undefined : dates[0]
})

/** A time that is set before there is a date. */
const earlyTime = shallowRef('00:00')
const day = computed(() => shown.value?.toString().slice(0, 10) ?? null)
const time = computed(() => shown.value?.toString().slice(11, 16) ?? earlyTime.value)

/** The calendar writes into the text, so picked and typed dates pass the same checks. */
async function write(wall: CalendarDateTime | undefined): Promise<void> {
  if (!wall) return
  field.text.value = text.value.format(wall)
  field.commit()
  await nextTick()
  reveal()
}

function pickDay(date: string): void {
  void write(toWallTime(`${date}T${time.value}`))
  if (!props.withTime) isOpen.value = false
}

function pickTime(next: string): void {
  if (!next) return
  earlyTime.value = next
  void write(toWallTime(`${day.value}T${next}`))
}

defineExpose({ focus })
</script>

<template>
  <VibeDatePickerFrame
    :input
    :submitted="value ?? ''"
    :pattern
    :label="word('open')"
    :size
    :readonly
    :class="cn('vibe-date-picker', props.class)"
    data-slot="date-picker"
  >
    <VibeCalendar
      :model-value="day"
      v-bind="calendarOptionsOf(props)"
      :locale="language"
      @pick="pickDay"
    />
    <div v-if="withTime" class="flex items-center gap-2 border-t border-border pt-3">
      <VibeInput
        type="time"
        size="sm"
        :model-value="time"
        :aria-label="word('time')"
        @update:model-value="pickTime"
        @keydown.enter.prevent="isOpen = false"
      />
      <button
        type="button"
        :class="cn(buttonVariants({ variant: 'secondary', size: 'sm' }))"
        data-slot="button"
        @click="isOpen = false"
      >
        {{ word('done') }}
      </button>
    </div>
  </VibeDatePickerFrame>
</template>
