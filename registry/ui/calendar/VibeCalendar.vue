<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { ComponentPublicInstance } from 'vue'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { toDay } from './dates'
import { calendarOptionsOf } from './options'
import type { VibeCalendarProps } from './types'
import VibeCalendarView from './VibeCalendarView.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCalendarProps>(), { months: 1 })

const emit = defineEmits<{
  /** The date changed. */
  'update:modelValue': [value: string | null]
  /** A day was pressed, even the one that was already chosen. */
  'pick': [date: string]
}>()

defineSlots<{
  /** What a day shows. */
  day?: (props: { date: string; text: string }) => unknown
}>()

const view = useTemplateRef<ComponentPublicInstance>('view')
const { value, attrs, native, leave, focus } = useFormControl<string | null>({
  props,
  emit,
  element: () => view.value?.$el,
  empty: null,
  isGroup: true,
})

function pick(date: string): void {
  value.value = date
  emit('pick', date)
}

defineExpose({ focus })
</script>

<template>
  <VibeCalendarView
    ref="view"
    :start="toDay(value)?.toString()"
    :readonly
    :disabled="native.disabled"
    :class="cn('vibe-calendar', props.class)"
    data-slot="calendar"
    v-bind="{ ...calendarOptionsOf(props), ...attrs }"
    @pick="pick"
    @focusout="leave"
  >
    <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
    <VibeFieldValue :value="value ?? ''" v-bind="native" @focus="focus" />
  </VibeCalendarView>
</template>
