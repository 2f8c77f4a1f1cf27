<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { afterPress } from '@/lib/form-control'
import type { FieldControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { formContext } from './context'
import type { RegisteredField } from './context'
import type { FormFieldSlotProps, VibeFormFieldProps } from './types'
import { isBlankValue, normalizePath, valueAt } from './values'

const props = defineProps<VibeFormFieldProps>()

defineSlots<{
  /** The control. A Vibe control binds itself; wire any other with these props. */
  default?: (props: FormFieldSlotProps) => unknown
  /** In place of `label`. */
  label?: () => unknown
  /** In place of `hint`. */
  hint?: () => unknown
}>()

const word = useLabels('form', { required: 'This field is required.' }, props)
const context = formContext.inject('VibeFormField')

const field = useTemplateRef<{ $el: HTMLElement; control?: FieldControl; focus: () => void }>(
  'field',
)
const path = computed(() => normalizePath(props.name))
const value = computed(() => valueAt(context?.form.values, path.value))
const error = computed(() => context?.form.errors[path.value])
const isTouched = computed(() => !!context?.form.touched[path.value])
const isDisabled = computed(() => props.disabled || context?.isDisabled())

const change = (next: unknown): void => context?.form.setValue(path.value, next)
const blur = (): void => context?.form.touch(path.value)
const binding = context && { value, change, blur }

function handleChange(given: unknown): void {
  if (!(given instanceof Event)) {
    change(given)
    return
  }
  const input = given.target as HTMLInputElement
  change(input.type === 'checkbox' ? input.checked : input.value)
}

const handleBlur = (): void => afterPress(blur)

/** The user cannot fill in a read-only control, so it is never missing, as in a plain form. */
function isReadonly(): boolean {
  const locked = field.value?.$el.querySelectorAll('[data-readonly]') ?? []
  return Array.from(locked).some(({ id }) => id === field.value?.control?.id.value)
}

const registered: RegisteredField = {
  path,
  element: () => field.value?.$el,
  shownValue: () => field.value?.control?.value.value,
  problem: () => field.value?.control?.problem.value,
  missing() {
    const control = field.value?.control
    const isOff = isDisabled.value || control?.isDisabled.value || isReadonly()
    const isNeeded = !isOff && (props.required || control?.isRequired.value)
    return isNeeded && isBlankValue((control?.value ?? value).value) ? word('required') : undefined
  },
  focus: () => field.value?.focus(),
}

// A problem can end with no change of value, as when an upload finishes.
watch(registered.problem, () => context?.revalidate())

onMounted(() => context?.fields.add(registered))
onBeforeUnmount(() => {
  context?.fields.delete(registered)
  context?.revalidate()
})
</script>

<template>
  <VibeField
    ref="field"
    :name
    :label
    :hint
    :error
    :required
    :disabled="isDisabled"
    :orientation
    :binding
    :class="props.class"
  >
    <template #default="{ attrs }">
      <slot :value :error :is-touched :handle-change :handle-blur :attrs />
    </template>
    <template v-if="$slots.label" #label><slot name="label" /></template>
    <template v-if="$slots.hint" #hint><slot name="hint" /></template>
  </VibeField>
</template>
