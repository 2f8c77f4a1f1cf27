<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VibeFieldChoice } from '@/components/vibe/field'
import { useFormControl } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import type { VibeSwitchProps } from './types'
import { switchThumbVariants, switchTrackVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSwitchProps>(), {
  modelValue: undefined,
  defaultValue: undefined,
  value: 'on',
  size: 'md',
})

const emit = defineEmits<{
  /** It was turned on or off. */
  'update:modelValue': [value: boolean]
}>()

defineSlots<{
  /** In place of `label`. */
  default?: () => unknown
}>()

const choice = useTemplateRef<{ input: HTMLInputElement | null }>('choice')
const {
  value: isOn,
  attrs,
  native,
  leave,
  focus,
} = useFormControl({ props, emit, element: () => choice.value?.input, empty: false })

defineExpose({ focus })
</script>

<template>
  <VibeFieldChoice
    ref="choice"
    type="checkbox"
    role="switch"
    :checked="isOn"
    :value
    :label
    :description
    :class="cn('vibe-switch', props.class)"
    :input-class="switchTrackVariants({ size })"
    :data-size="size"
    v-bind="{ ...native, ...attrs }"
    @toggle="isOn = $event"
    @focusout="leave"
  >
    <template #mark><span :class="switchThumbVariants({ size })" /></template>
    <template v-if="$slots.default" #default><slot /></template>
  </VibeFieldChoice>
</template>
