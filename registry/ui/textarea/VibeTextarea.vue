<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { ControlSizes, controlVariants } from '@/components/vibe/control'
import { useAutoResize } from '@/composables/use-auto-resize'
import { useFormControl } from '@/lib/form-control'
import { useInputField } from '@/composables/use-input-field'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeTextareaProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTextareaProps>(), { rows: 3, size: 'md' })

const emit = defineEmits<{
  /** The text changed. */
  'update:modelValue': [value: string]
}>()

checkValues(props, { size: ControlSizes })

const element = useTemplateRef('textarea')
const { value, attrs, native, leave, focus } = useFormControl<string | null>({
  props,
  emit: (event, next) => emit(event, next ?? ''),
  element,
  empty: '',
  onLeave,
  onReset,
})

const { text, onInput, commit, revert } = useInputField(value, {
  format: String,
  parse: (typed) => ({ value: props.modelModifiers?.trim ? typed.trim() : typed }),
})

function onLeave(): void {
  commit()
}

function onReset(): void {
  revert()
}

useAutoResize(() => (props.autoResize ? element.value : undefined), {
  text,
  maxRows: () => props.maxRows,
})

// The browser resets a textarea to its content, which the `value` binding leaves behind.
watchPostEffect(() => {
  if (element.value) element.value.defaultValue = text.value
})

defineExpose({ focus })
</script>

<template>
  <textarea
    ref="textarea"
    :rows
    :readonly
    :value="text"
    :class="
      cn(
        'vibe-textarea block py-1.75',
        controlVariants({ size, height: 'growing' }),
        { 'resize-none': autoResize },
        props.class,
      )
    "
    data-slot="textarea"
    :data-size="size"
    v-bind="{ ...native, ...attrs }"
    @input="onInput"
    @focusout="leave"
  />
</template>
