<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { controlButtonVariants, controlTextVariants } from '@/components/vibe/control'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { VibeFieldFrame } from '@/components/vibe/field'
import { MinusIcon, PlusIcon } from '@/components/vibe/icon'
import { useInputField } from '@/composables/use-input-field'
import { cn } from '@/lib/cn'
import { stepFrom } from '@/lib/decimal-steps'
import { isComposing, useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { useLocale } from '@/lib/locale'
import { numberCodec } from './numbers'
import type { VibeNumberFieldProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeNumberFieldProps>(), {
  step: 1,
  buttons: true,
  size: 'md',
})

const emit = defineEmits<{
  /** The number changed. */
  'update:modelValue': [value: number | null]
}>()

const word = useLabels(
  'number-field',
  {
    increase: 'Increase',
    decrease: 'Decrease',
    notANumber: 'Enter a number, such as {example}.',
    tooLow: 'Enter {min} or more.',
    tooHigh: 'Enter {max} or less.',
  },
  props,
)

const language = useLocale(() => props.locale)
const codec = computed(() => numberCodec(language.value, props.formatOptions))
const least = computed(() => props.min ?? -Infinity)
const most = computed(() => props.max ?? Infinity)
const clamp = (number: number): number => Math.min(Math.max(number, least.value), most.value)

const element = useTemplateRef<HTMLInputElement>('input')
const { value, id, attrs, native, error, leave, focus } = useFormControl<number | null>({
  props,
  emit,
  element,
  empty: null,
  problem,
  onLeave,
  onReset,
})

const field = useInputField(value, {
  format: (number) => (number === null ? '' : codec.value.format(number)),
  parse(text) {
    if (!text.trim()) return { value: null }
    const number = codec.value.parse(text)
    if (!Number.isNaN(number)) return { value: number }
    return { value: null, error: word('notANumber', { example: codec.value.format(clamp(12.5)) }) }
  },
})

function onLeave(): void {
  field.commit()
}

function onReset(): void {
  field.revert()
}

function problem(): string | undefined {
  return field.error.value ?? rangeError()
}

function rangeError(): string | undefined {
  if (value.value === null || value.value === clamp(value.value)) return undefined
  const limit = codec.value.format(clamp(value.value))
  return value.value < least.value
    ? word('tooLow', { min: limit })
    : word('tooHigh', { max: limit })
}

function set(number: number): void {
  field.revert()
  value.value = clamp(number)
}

function stepBy(count: number): void {
  set(value.value === null ? 0 : stepFrom(value.value, count, props.step, props.min ?? 0))
}

const stepsByKey: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }

function onKeydown(event: KeyboardEvent): void {
  if (props.readonly || event.shiftKey || isComposing(event)) return
  const count = stepsByKey[event.key]
  if (count) stepBy(count)
  else if (event.key === 'Home' && props.min !== undefined) set(props.min)
  else if (event.key === 'End' && props.max !== undefined) set(props.max)
  else return
  event.preventDefault()
}

/** A finger leaves focus alone, or each step would raise the on-screen keyboard. */
function focusUnlessTouched(event: PointerEvent): void {
  event.preventDefault()
  if (event.pointerType !== 'touch') focus()
}

const steppers = computed(() => [
  {
    count: -1,
    icon: MinusIcon,
    label: word('decrease'),
    isAtEnd: (value.value ?? Infinity) <= least.value,
  },
  {
    count: 1,
    icon: PlusIcon,
    label: word('increase'),
    isAtEnd: (value.value ?? -Infinity) >= most.value,
  },
])

defineExpose({ focus })
</script>

<template>
  <VibeFieldFrame
    :size
    :error
    :class="cn('vibe-number-field', props.class)"
    data-slot="number-field"
    @focusout="leave"
  >
    <!-- The decimal keypad of iOS has no minus sign. -->
    <input
      ref="input"
      role="spinbutton"
      :inputmode="least >= 0 ? 'decimal' : 'text'"
      autocomplete="off"
      :value="field.text.value"
      :readonly
      :required="native.required"
      :disabled="native.disabled"
      :aria-valuenow="value ?? undefined"
      :aria-valuetext="field.text.value || undefined"
      :aria-valuemin="min"
      :aria-valuemax="max"
      :class="cn(controlTextVariants(), 'tabular-nums')"
      v-bind="attrs"
      @input="field.onInput"
      @keydown="onKeydown"
    />
    <span v-if="buttons && !readonly" class="-me-1.5 flex">
      <button
        v-for="{ count, icon, label, isAtEnd } in steppers"
        :key="count"
        type="button"
        tabindex="-1"
        :disabled="native.disabled || isAtEnd"
        :aria-label="label"
        :aria-controls="id"
        :class="cn(controlButtonVariants(), { 'opacity-40': isAtEnd })"
        @pointerdown="focusUnlessTouched"
        @mousedown.prevent
        @click="stepBy(count)"
      >
        <component :is="icon" aria-hidden="true" />
      </button>
    </span>
    <VibeFieldValue :value="value ?? ''" v-bind="native" :required="false" />
  </VibeFieldFrame>
</template>
