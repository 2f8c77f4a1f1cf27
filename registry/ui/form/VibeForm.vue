<script setup lang="ts" generic="Values extends object = Record<string, unknown>, Output = Values">
import { useTemplateRef } from 'vue'
import { cn } from '@/lib/cn'
import { useFormState } from './state'
import type { FormApi, VibeFormProps } from './types'
import VibeFormErrors from './VibeFormErrors.vue'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeFormProps<Values, Output>>()

const emit = defineEmits<{
  /** The values are valid. They come as the schema's output; return a promise to stay submitting. */
  submit: [values: Output, form: FormApi<Values>]
  /** The form is about to go back to its initial values. */
  reset: [event: Event]
}>()

defineSlots<{
  /** The fields and buttons. Gets the form's state and actions. */
  default?: (form: FormApi<Values>) => unknown
}>()

const { form, restore } = useFormState(props, useTemplateRef<HTMLFormElement>('element'))

function reset(event: Event): void {
  emit('reset', event)
  if (!event.defaultPrevented) restore()
}

defineExpose(form)
</script>

<template>
  <form
    ref="element"
    novalidate
    :class="cn('vibe-form grid gap-5', props.class)"
    data-slot="form"
    v-bind="$attrs"
    @submit.prevent="form.submit"
    @reset="reset"
  >
    <VibeFormErrors />
    <slot v-bind="form" />
  </form>
</template>
