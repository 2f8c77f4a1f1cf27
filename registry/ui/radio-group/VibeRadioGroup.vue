<script setup lang="ts" generic="Value extends string | number = string">
import { computed, provide, useTemplateRef } from 'vue'
import { choiceGroupVariants, radioAttrs, syncRadios, toOptions } from '@/components/vibe/field'
import { useFormControl } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { radioGroupKey } from './context'
import type { VibeRadioGroupProps } from './types'
import VibeRadio from './VibeRadio.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeRadioGroupProps<Value>>(), {
  orientation: 'vertical',
  variant: 'plain',
})

const emit = defineEmits<{
  /** A radio was chosen, or the form was reset. */
  'update:modelValue': [value: Value | null]
}>()

defineSlots<{
  /** The radios. */
  default?: () => unknown
}>()

const element = useTemplateRef<HTMLElement>('group')
const { value, id, attrs, native, leave, focus } = useFormControl<Value | null>({
  props,
  emit,
  element,
  empty: null,
  isGroup: true,
})

provide(radioGroupKey, {
  has: (each) => value.value === each,
  choose: (each) => (value.value = each as Value),
  native: computed(() => radioAttrs(native.value, id.value)),
})

defineExpose({ focus })
</script>

<template>
  <div
    ref="group"
    role="radiogroup"
    :class="cn('vibe-radio-group', choiceGroupVariants({ orientation }), props.class)"
    :aria-required="native.required || undefined"
    :data-orientation="orientation"
    v-bind="attrs"
    @focusout="leave"
    @change="syncRadios($event, () => value)"
  >
    <slot>
      <VibeRadio
        v-for="option in toOptions(options)"
        :key="option.value"
        :value="option.value"
        :label="option.label"
        :description="option.description"
        :disabled="option.disabled"
        :variant
      />
    </slot>
  </div>
</template>
