<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useCheckable, VibeFieldChoice } from '@/components/vibe/field'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeSwitchProps } from './types'
import { SwitchSizes, switchThumbVariants, switchTrackVariants } from './variants'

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

checkValues(props, { size: SwitchSizes })

const choice = useTemplateRef<{ input: HTMLInputElement | null }>('choice')
const { choiceProps, focus } = useCheckable(props, emit, choice)

defineExpose({ focus })
</script>

<template>
  <VibeFieldChoice
    ref="choice"
    role="switch"
    :value
    :class="cn('vibe-switch', props.class)"
    :input-class="switchTrackVariants({ size, readonly })"
    data-slot="switch"
    :data-size="size"
    v-bind="choiceProps"
  >
    <template #mark
      ><span
        class="vibe-switch-thumb"
        :class="switchThumbVariants({ size, readonly })"
        data-slot="switch-thumb"
    /></template>
    <template v-if="$slots.default" #default><slot /></template>
  </VibeFieldChoice>
</template>
