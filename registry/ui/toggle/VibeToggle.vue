<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { cn } from '@/lib/cn'
import { useFormControl } from '@/lib/form-control'
import { checkValues } from '@/lib/warn'
import type { VibeToggleProps } from './types'
import { ToggleSizes, ToggleVariants, toggleVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeToggleProps>(), {
  modelValue: undefined,
  defaultValue: undefined,
  value: 'on',
  variant: 'ghost',
  size: 'md',
})

const emit = defineEmits<{
  /** It was pressed or released. */
  'update:modelValue': [value: boolean]
}>()

defineSlots<{
  /** An icon, text or both. */
  default?: (props: { pressed: boolean }) => unknown
}>()

checkValues(props, { variant: ToggleVariants, size: ToggleSizes })

const element = useTemplateRef<HTMLElement>('button')
const {
  value: isOn,
  attrs,
  native,
  leave,
  focus,
} = useFormControl({ props, emit, element, empty: false })

defineExpose({ focus })
</script>

<template>
  <button
    ref="button"
    type="button"
    :aria-pressed="isOn"
    :aria-disabled="readonly || undefined"
    :disabled="native.disabled"
    :class="cn('vibe-toggle', toggleVariants({ variant, size, square, readonly }), props.class)"
    data-slot="toggle"
    :data-variant="variant"
    :data-size="size"
    v-bind="attrs"
    @click="isOn = !isOn"
    @focusout="leave"
  >
    <slot :pressed="isOn" />
    <VibeFieldValue :value="isOn ? value : null" v-bind="native" @focus="focus" />
  </button>
</template>
