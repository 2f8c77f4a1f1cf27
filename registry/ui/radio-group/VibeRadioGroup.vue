<script setup lang="ts" generic="Value extends string | number = string">
import { computed, useTemplateRef } from 'vue'
import { toOptions } from '@/components/vibe/control-value'
import {
  choiceGroupVariants,
  ChoiceVariants,
  FieldOrientations,
  radioAttrs,
  syncRadios,
} from '@/components/vibe/field'
import { useFormControl } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { radioGroupContext } from './context'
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

checkValues(props, { orientation: FieldOrientations, variant: ChoiceVariants })

const element = useTemplateRef<HTMLElement>('group')
const { value, id, attrs, native, leave, focus } = useFormControl<Value | null>({
  props,
  emit,
  element,
  empty: null,
  isGroup: true,
})

radioGroupContext.provide({
  has: (each) => value.value === each,
  choose: (each) => (value.value = each as Value),
  native: computed(() => radioAttrs(native.value, id.value)),
  isReadonly: computed(() => props.readonly),
})

defineExpose({ focus })
</script>

<template>
  <div
    ref="group"
    role="radiogroup"
    :class="cn('vibe-radio-group', choiceGroupVariants({ orientation }), props.class)"
    :aria-required="native.required || undefined"
    :aria-readonly="readonly || undefined"
    data-slot="radio-group"
    :data-orientation="orientation"
    :data-variant="variant"
    v-bind="attrs"
    @focusout="leave"
    @click="props.readonly && syncRadios($event, () => value)"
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
