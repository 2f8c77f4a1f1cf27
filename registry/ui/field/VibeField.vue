<script setup lang="ts">
import { computed, onBeforeUpdate, shallowReactive, shallowRef, useId, useTemplateRef } from 'vue'
import { VibeLabel } from '@/components/vibe/label'
import { fieldContext, focusControl, joinIds } from '@/lib/form-control'
import type { FieldControl } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeFieldProps } from './types'
import { FieldOrientations, fieldVariants } from './variants'
import VibeFieldError from './VibeFieldError.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeFieldProps>(), { orientation: 'vertical' })

const slots = defineSlots<{
  /** The control. A Vibe control wires itself; bind `attrs` to any other. */
  default?: (props: { attrs: Record<string, unknown> }) => unknown
  /** In place of `label`. */
  label?: () => unknown
  /** In place of `hint`. */
  hint?: () => unknown
}>()

checkValues(props, { orientation: FieldOrientations })

const id = useId()
const root = useTemplateRef('root')
const controls = shallowReactive<FieldControl[]>([])
const control = computed(() => controls[0])
const controlId = computed(() => control.value?.id.value ?? id)
const message = computed(() => control.value?.message.value ?? props.error)
const isInvalid = computed(() => !!message.value)

// Slots are not reactive, so which of them are there is noted before each render.
const slotNames = shallowRef(Object.keys(slots).join())
onBeforeUpdate(() => (slotNames.value = Object.keys(slots).join()))

const idOf = (part: 'label' | 'hint'): string | undefined =>
  props[part] || slotNames.value.includes(part) ? `${id}-${part}` : undefined
const labelId = computed(() => idOf('label'))
const hintId = computed(() => idOf('hint'))
const describedBy = computed(() => joinIds(isInvalid.value && `${id}-error`, hintId.value))

const attrs = computed(() => ({
  id,
  'name': props.name,
  'required': props.required,
  'disabled': props.disabled,
  'aria-invalid': isInvalid.value || undefined,
  'aria-describedby': describedBy.value,
}))

fieldContext.provide({ props, controlId: id, labelId, describedBy, isInvalid, controls })

function focus(): void {
  if (control.value) control.value.focus()
  else focusControl(root.value)
}

/** The browser does this for a single input, but not for a group. */
function focusGroup(event: MouseEvent): void {
  if (!(event.currentTarget as HTMLLabelElement).control) focus()
}

defineExpose({ control, focus })
</script>

<template>
  <div
    ref="root"
    :class="cn(fieldVariants({ orientation }), props.class)"
    data-slot="field"
    :data-orientation="orientation"
    :data-invalid="isInvalid || undefined"
    :data-disabled="disabled || undefined"
    v-bind="$attrs"
  >
    <VibeLabel
      v-if="labelId"
      :id="labelId"
      :for="controlId"
      :required
      :disabled
      @click="focusGroup"
    >
      <slot name="label">{{ label }}</slot>
    </VibeLabel>
    <slot :attrs />
    <p
      v-if="hintId"
      :id="hintId"
      class="vibe-field-hint col-start-1 text-[0.8125rem]/5 text-muted-foreground"
      data-slot="field-hint"
    >
      <slot name="hint">{{ hint }}</slot>
    </p>
    <VibeFieldError :id="`${id}-error`" :message class="col-span-full" />
  </div>
</template>
