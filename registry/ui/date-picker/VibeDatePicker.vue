<script setup lang="ts">
import type { CalendarDateTime } from '@internationalized/date'
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { buttonVariants } from '@/components/vibe/button'
import { calendarOptionsOf, VibeCalendar } from '@/components/vibe/calendar'
import { controlTextVariants, VibeFieldFrame, VibeFieldValue } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { useInputField } from '@/composables/use-input-field'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { exampleDate } from './date-text'
import { useDateRules } from './rules'
import type { VibeDatePickerProps } from './types'
import { toIsoValue, toWallTime } from './values'
import VibeDatePickerPopup from './VibeDatePickerPopup.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDatePickerProps>(), { months: 1, size: 'md' })

const emit = defineEmits<{
  /** The date changed. It is `null` while the text is blank or is not a date. */
  'update:modelValue': [value: string | null]
}>()

const { word, text, pattern, locale: language, limitError } = useDateRules(props)
const isOpen = shallowRef(false)
const zone = computed(() => (props.withTime ? props.timeZone : undefined))

const element = useTemplateRef<HTMLInputElement>('input')
const { value, attrs, native, error, reveal, leave, focus } = useFormControl<string | null>({
  props,
  emit,
  element,
  empty: null,
  problem,
  onLeave,
  onReset,
})

const explain = (fault: 'malformed' | 'impossible'): string =>
  word(fault, { example: text.value.format(exampleDate) })

const field = useInputField(value, {
  format(iso) {
    const wall = toWallTime(iso, zone.value)
    return wall ? text.value.format(wall) : (iso ?? '')
  },
  parse(typed) {
    if (!typed.trim()) return { value: null }
    const dates = text.value.read(typed, 1)
    if (typeof dates === 'string') return { value: null, error: explain(dates) }
    const iso = dates[0] && toIsoValue(dates[0], props.withTime, zone.value)
    return iso ? { value: iso } : { value: null, error: word('skipped') }
  },
})

function onLeave(): void {
  field.commit()
}

function onReset(): void {
  field.revert()
}

function problem(): string | undefined {
  return field.error.value ?? valueError()
}

function valueError(): string | undefined {
  const wall = toWallTime(value.value, zone.value)
  return value.value && !wall ? explain('malformed') : limitError(wall)
}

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
  <VibeFieldFrame
    :size
    :error
    :class="cn('vibe-date-picker', props.class)"
    @focusout="isOpen || leave($event)"
  >
    <input
      ref="input"
      autocomplete="off"
      :value="field.text.value"
      :placeholder="pattern"
      :required="native.required"
      :disabled="native.disabled"
      :class="cn(controlTextVariants(), 'tabular-nums')"
      v-bind="attrs"
      @input="field.onInput"
      @keydown.alt.down.prevent="isOpen = true"
    />
    <VibeDatePickerPopup v-model:open="isOpen" :label="word('open')" :disabled="native.disabled">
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
          @click="isOpen = false"
        >
          {{ word('done') }}
        </button>
      </div>
    </VibeDatePickerPopup>
    <VibeFieldValue :value="value ?? ''" v-bind="native" :required="false" />
  </VibeFieldFrame>
</template>
