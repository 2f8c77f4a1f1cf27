<script setup lang="ts" generic="Value extends string | number = string">
import { shallowRef } from 'vue'
import { ControlSizes, controlVariants } from '@/components/vibe/control'
import { useFormControl } from '@/lib/form-control'
import { parseWithModifiers, useInputField } from '@/composables/use-input-field'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeInputProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeInputProps<Value>>(), { type: 'text', size: 'md' })

const emit = defineEmits<{
  /** The text changed. */
  'update:modelValue': [value: Value]
}>()

checkValues(props, { size: ControlSizes })

const element = shallowRef<HTMLInputElement>()
const { value, attrs, native, leave, focus } = useFormControl<string | number | null>({
  props,
  emit: (event, next) => emit(event, next as Value),
  element,
  empty: '',
  onLeave: showValue,
  onReset: showValue,
})

const { text, onInput, revert } = useInputField(value, {
  format: String,
  // As with `v-model` on a native input, the type `number` implies the modifier.
  parse: (typed) =>
    parseWithModifiers(typed, { number: props.type === 'number', ...props.modelModifiers }),
})

function showValue(): void {
  revert()
}

defineExpose({ focus })
</script>

<template>
  <input
    ref="element"
    :type
    :readonly
    :value="text"
    :class="cn('vibe-input', controlVariants({ size }), props.class)"
    data-slot="input"
    :data-size="size"
    v-bind="{ ...native, ...attrs }"
    @input="onInput"
    @focusout="leave"
  />
</template>
