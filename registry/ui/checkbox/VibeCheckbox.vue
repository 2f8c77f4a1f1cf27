<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watchPostEffect } from 'vue'
import { useCheckable, VibeFieldChoice } from '@/components/vibe/field'
import { CheckIcon, MinusIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { checkboxGroupContext } from './context'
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

const choice = useTemplateRef<{ input: HTMLInputElement | null }>('choice')
const { element, choiceProps, focus } = useCheckable(props, emit, choice)
const context = checkboxGroupContext.inject()

/** A box with no value stays out of the group around it, so it can be the one that ticks them all. */
const member = computed(() => {
  const { value } = props
  if (!context || value === undefined) return undefined
  return {
    ...context.native.value,
    disabled: context.native.value.disabled || props.disabled,
    readonly: context.isReadonly.value || props.readonly,
    checked: context.has(value),
    onToggle: () => context.toggle(value),
  }
})

/** This state has no attribute, and the browser clears it on every click. */
function showMixed(): void {
  const input = element()
  if (input) input.indeterminate = props.indeterminate
}

watchPostEffect(showMixed)

defineExpose({ focus })
</script>

<template>
  <VibeFieldChoice
    ref="choice"
    :value="value ?? 'on'"
    :variant
    :class="cn('vibe-checkbox', props.class)"
    :input-class="checkboxVariants()"
    data-slot="checkbox"
    v-bind="{ ...choiceProps, ...member }"
    @toggle="nextTick(showMixed)"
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
