<script setup lang="ts">
import { computed, inject, nextTick, useTemplateRef, watchPostEffect } from 'vue'
import { VibeFieldChoice } from '@/components/vibe/field'
import { CheckIcon, MinusIcon } from '@/components/vibe/icon'
import { useFormControl } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkboxGroupKey } from './context'
import type { VibeCheckboxProps } from './types'
import { checkboxMarkVariants, checkboxVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCheckboxProps>(), {
  modelValue: undefined,
  defaultValue: undefined,
  variant: 'plain',
})

const emit = defineEmits<{
  /** It was ticked or cleared. */
  'update:modelValue': [value: boolean]
}>()

defineSlots<{
  /** In place of `label`. */
  default?: () => unknown
}>()

const choice = useTemplateRef('choice')
const element = (): HTMLInputElement | null | undefined => choice.value?.input
const {
  value: isOn,
  attrs,
  native,
  leave,
  focus,
} = useFormControl({ props, emit, element, empty: false })

const context = inject(checkboxGroupKey, undefined)

/** A box with no value stays out of the group around it, so it can be the one that ticks them all. */
const member = computed(() => {
  const { value } = props
  if (!context || value === undefined) return undefined
  const disabled = context.native.value.disabled || props.disabled
  return {
    isOn: context.has(value),
    toggle: () => context.toggle(value),
    native: { ...context.native.value, disabled },
  }
})

/** This state has no attribute, and the browser clears it on every click. */
function showMixed(): void {
  const input = element()
  if (input) input.indeterminate = props.indeterminate
}

function toggle(checked: boolean): void {
  if (member.value) member.value.toggle()
  else isOn.value = checked
  void nextTick(showMixed)
}

watchPostEffect(showMixed)

defineExpose({ focus })
</script>

<template>
  <VibeFieldChoice
    ref="choice"
    type="checkbox"
    :checked="member?.isOn ?? isOn"
    :value="value ?? 'on'"
    :label
    :description
    :variant
    :class="cn('vibe-checkbox', props.class)"
    :input-class="checkboxVariants()"
    v-bind="{ ...(member?.native ?? native), ...attrs }"
    @toggle="toggle"
    @focusout="leave"
  >
    <template #mark>
      <MinusIcon
        v-if="indeterminate"
        :class="cn(checkboxMarkVariants(), 'peer-indeterminate:visible')"
        aria-hidden="true"
      />
      <CheckIcon
        v-else
        :class="cn(checkboxMarkVariants(), 'peer-checked:visible')"
        aria-hidden="true"
      />
    </template>
    <template v-if="$slots.default" #default><slot /></template>
  </VibeFieldChoice>
</template>
