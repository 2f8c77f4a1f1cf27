<script setup lang="ts">
import { nextTick, useId, useTemplateRef } from 'vue'
import { joinIds } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import type { VibeFieldChoiceProps } from './types'
import { choiceInputVariants, choiceVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeFieldChoiceProps>(), { variant: 'plain' })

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

const input = useTemplateRef('input')
const descriptionId = useId()

async function toggle(event: Event): Promise<void> {
  const element = event.target as HTMLInputElement
  emit('toggle', element.checked)
  // The browser has already flipped the box, and its owner may refuse the change.
  await nextTick()
  if (element.type === 'checkbox') element.checked = props.checked
}

defineExpose({ input })
</script>

<template>
  <label :class="cn(choiceVariants({ variant }), props.class)" :data-variant="variant">
    <span class="relative flex h-5 shrink-0 items-center justify-center">
      <input
        ref="input"
        :class="cn(choiceInputVariants(), inputClass)"
        :checked
        v-bind="$attrs"
        :aria-describedby="joinIds(description && descriptionId, $attrs['aria-describedby'])"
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
