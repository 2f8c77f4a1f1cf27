<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import type { ComponentPublicInstance } from 'vue'
import { calendarOptionsOf, VibeCalendarView } from '@/components/vibe/calendar'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import type { DateRange, VibeRangeCalendarProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeRangeCalendarProps>(), { months: 1 })

const emit = defineEmits<{
  /** Both ends were chosen. */
  'update:modelValue': [value: DateRange | null]
}>()

defineSlots<{
  /** What a day shows. */
  day?: (props: { date: string; text: string }) => unknown
}>()

const word = useLabels(
  'range-calendar',
  { started: 'Now choose the other end of the range.' },
  props,
)

/** The end that was pressed first, and the day that the other end would be now. */
const anchor = shallowRef<string>()
const visited = shallowRef('')

const view = useTemplateRef<ComponentPublicInstance>('view')
const { value, attrs, native, leave, focus } = useFormControl<DateRange | null>({
  props,
  emit,
  element: () => view.value?.$el,
  empty: null,
  isGroup: true,
  onReset: abandon,
})

const between = (a: string, b: string): DateRange =>
  a <= b ? { start: a, end: b } : { start: b, end: a }
const shown = computed(() => (anchor.value ? between(anchor.value, visited.value) : value.value))

function pick(date: string): void {
  visited.value = date
  if (anchor.value) value.value = between(anchor.value, date)
  anchor.value = anchor.value ? undefined : date
}

function abandon(): void {
  anchor.value = undefined
}

function onEscape(event: KeyboardEvent): void {
  if (anchor.value) event.stopPropagation()
  abandon()
}

watch([value, () => props.readonly], abandon)

defineExpose({ focus })
</script>

<template>
  <VibeCalendarView
    ref="view"
    range
    :start="shown?.start"
    :end="shown?.end"
    :picking="!!anchor"
    :readonly
    :disabled="native.disabled"
    :class="cn('vibe-range-calendar', props.class)"
    data-slot="range-calendar"
    v-bind="{ ...calendarOptionsOf(props), ...attrs }"
    @pick="pick"
    @visit="visited = $event"
    @keydown.escape="onEscape"
    @focusout="leave"
  >
    <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
    <span aria-live="polite" class="sr-only">{{ anchor && word('started') }}</span>
    <VibeFieldValue
      :value="[value?.start ?? '', value?.end ?? '']"
      v-bind="native"
      @focus="focus"
    />
  </VibeCalendarView>
</template>
