<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue'
import { calendarOptionsOf } from '@/components/vibe/calendar'
import { controlTextVariants, VibeFieldFrame, VibeFieldValue } from '@/components/vibe/field'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'
import type { DateRange } from '@/components/vibe/range-calendar'
import { useInputField } from '@/composables/use-input-field'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { useDateRules } from './rules'
import type { VibeDateRangePickerProps } from './types'
import { toIsoValue, toWallTime } from './values'
import VibeDatePickerPopup from './VibeDatePickerPopup.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDateRangePickerProps>(), { months: 1, size: 'md' })

const emit = defineEmits<{
  /** The range changed. It is `null` while the text is blank or is not a range. */
  'update:modelValue': [value: DateRange | null]
}>()

const { word, text, pattern, locale: language, limitError } = useDateRules(props)
const isOpen = shallowRef(false)

const element = useTemplateRef<HTMLInputElement>('input')
const { value, attrs, native, error, leave, focus } = useFormControl<DateRange | null>({
  props,
  emit,
  element,
  empty: null,
  problem,
  onLeave,
  onReset,
})

function format(range: DateRange | null): string {
  const ends = range ? [range.start, range.end] : []
  return ends
    .flatMap((iso) => toWallTime(iso) ?? [])
    .map(text.value.format)
    .join(' – ')
}

const field = useInputField(value, {
  format,
  parse(typed) {
    if (!typed.trim()) return { value: null }
    const dates = text.value.read(typed, 2)
    if (typeof dates === 'string') {
      const example = format({ start: '2030-12-24', end: '2030-12-31' })
      return { value: null, error: word(dates, { example }) }
    }
    const [start = '', end = ''] = dates.map((date) => toIsoValue(date))
    return start <= end ? { value: { start, end } } : { value: null, error: word('reversed') }
  },
})

function onLeave(): void {
  field.commit()
}

function onReset(): void {
  field.revert()
}

function problem(): string | undefined {
  return (
    field.error.value ??
    limitError(toWallTime(value.value?.start)) ??
    limitError(toWallTime(value.value?.end))
  )
}

function pick(range: DateRange | null): void {
  field.revert()
  value.value = range
  isOpen.value = false
}

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame
    :size
    :error
    :class="cn('vibe-date-range-picker', props.class)"
    @focusout="isOpen || leave($event)"
  >
    <input
      ref="input"
      autocomplete="off"
      :value="field.text.value"
      :placeholder="`${pattern} – ${pattern}`"
      :required="native.required"
      :disabled="native.disabled"
      :class="cn(controlTextVariants(), 'tabular-nums')"
      v-bind="attrs"
      @input="field.onInput"
      @keydown.alt.down.prevent="isOpen = true"
    />
    <VibeDatePickerPopup v-model:open="isOpen" :label="word('open')" :disabled="native.disabled">
      <VibeRangeCalendar
        :model-value="value"
        v-bind="calendarOptionsOf(props)"
        :locale="language"
        @update:model-value="pick"
      />
    </VibeDatePickerPopup>
    <VibeFieldValue
      :value="[value?.start ?? '', value?.end ?? '']"
      v-bind="native"
      :required="false"
    />
  </VibeFieldFrame>
</template>
