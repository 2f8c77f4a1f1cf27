<script setup lang="ts" generic="Value extends string | number = string">
import { computed, useTemplateRef } from 'vue'
import { toggleInList, toOptions } from '@/components/vibe/control-value'
import { choiceGroupVariants, ChoiceVariants, FieldOrientations } from '@/components/vibe/field'
import { useFormControl } from '@/lib/form-control'
import type { FormControlProps } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { checkboxGroupContext } from './context'
import type { VibeCheckboxGroupProps } from './types'
import VibeCheckbox from './VibeCheckbox.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCheckboxGroupProps<Value>>(), {
  orientation: 'vertical',
  variant: 'plain',
})

const emit = defineEmits<{
  /** A box was ticked or cleared. */
  'update:modelValue': [value: Value[]]
}>()

defineSlots<{
  /** Checkboxes, each with a `value`. */
  default?: () => unknown
}>()

checkValues(props, { orientation: FieldOrientations, variant: ChoiceVariants })

const element = useTemplateRef<HTMLElement>('group')
const { value, attrs, native, leave, focus } = useFormControl<Value[]>({
  props: props as FormControlProps<Value[]>,
  emit,
  element,
  empty: [],
  isGroup: true,
})

checkboxGroupContext.provide({
  has: (each) => value.value.includes(each as Value),
  toggle: (each) => (value.value = toggleInList(value.value, each as Value)),
  // One ticked box is enough, so they are all required only while there is none.
  native: computed(() => ({
    ...native.value,
    required: native.value.required && value.value.length === 0,
  })),
  isReadonly: computed(() => props.readonly),
})

defineExpose({ focus })
</script>

<template>
  <div
    ref="group"
    role="group"
    :class="cn('vibe-checkbox-group', choiceGroupVariants({ orientation }), props.class)"
    data-slot="checkbox-group"
    :data-orientation="orientation"
    :data-variant="variant"
    v-bind="attrs"
    @focusout="leave"
  >
    <slot>
      <VibeCheckbox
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
