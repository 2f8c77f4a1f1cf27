<script setup lang="ts">
import { nextTick, useId, useTemplateRef } from 'vue'
import { joinIds } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeFieldChoiceProps } from './types'
import { choiceBoxVariants, choiceInputVariants, ChoiceVariants, choiceVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeFieldChoiceProps>(), {
  variant: 'plain',
  dataSlot: 'field-choice',
})

const emit = defineEmits<{
  /** The user turned the input on or off. */
  toggle: [checked: boolean]
}>()

defineSlots<{
  /** In place of `label`. */
  default?: () => unknown
  /** Drawn over the input, which is its `peer`. */
  mark?: () => unknown
}>()

checkValues(props, { variant: ChoiceVariants })

const input = useTemplateRef('input')
const descriptionId = useId()

/** Space, the label and a radio's arrow keys all act through a click, which the browser then undoes. */
function holdIfReadonly(event: MouseEvent): void {
  if (props.readonly) event.preventDefault()
}

async function toggle(event: Event): Promise<void> {
  const element = event.target as HTMLInputElement
  if (!props.readonly) emit('toggle', element.checked)
  // The browser has already flipped the box, and its owner may refuse the change.
  await nextTick()
  if (element.type === 'checkbox') element.checked = props.checked
}

defineExpose({ input })
</script>

<template>
  <label
    :class="cn('vibe-field-choice', choiceVariants({ variant, readonly }), props.class)"
    :data-slot="dataSlot"
    :data-variant="variant"
    :data-readonly="readonly || undefined"
  >
    <span :class="choiceBoxVariants({ readonly })">
      <input
        ref="input"
        :class="cn(choiceInputVariants({ readonly }), inputClass)"
        :checked
        v-bind="$attrs"
        :required="!!$attrs.required && !readonly"
        :aria-readonly="(readonly && $attrs.type !== 'radio') || undefined"
        :aria-describedby="joinIds(description && descriptionId, $attrs['aria-describedby'])"
        @click="holdIfReadonly"
        @change="toggle"
      />
      <slot name="mark" />
    </span>
    <span v-if="label || $slots.default" class="grid min-w-0">
      <span :class="{ 'font-control': description }"
        ><slot>{{ label }}</slot></span
      >
      <!-- Hidden from the input's name; it is still read as the description. -->
      <span
        v-if="description"
        :id="descriptionId"
        aria-hidden="true"
        class="text-[0.8125rem]/5 text-muted-foreground"
        >{{ description }}</span
      >
    </span>
  </label>
</template>
