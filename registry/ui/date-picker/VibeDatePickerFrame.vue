<script setup lang="ts">
import { controlTextVariants } from '@/components/vibe/control'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { VibeFieldFrame } from '@/components/vibe/field'
import { cn } from '@/lib/cn'
import type { VibeDatePickerFrameProps } from './types'
import VibeDatePickerPopup from './VibeDatePickerPopup.vue'

const props = defineProps<VibeDatePickerFrameProps>()

defineSlots<{
  /** The calendar. */
  default?: () => unknown
}>()

const { field, isOpen, attrs, native, error, leave } = props.input
</script>

<template>
  <VibeFieldFrame :size :error @focusout="isOpen || leave($event)">
    <input
      :ref="input.element"
      autocomplete="off"
      :value="field.text.value"
      :placeholder="pattern"
      :readonly
      :required="native.required"
      :disabled="native.disabled"
      :class="cn(controlTextVariants(), 'tabular-nums')"
      v-bind="attrs"
      @input="field.onInput"
      @keydown.alt.down.prevent="isOpen = true"
    />
    <VibeDatePickerPopup v-if="!readonly" v-model:open="isOpen" :label :disabled="native.disabled">
      <slot />
    </VibeDatePickerPopup>
    <VibeFieldValue :value="submitted" v-bind="native" :required="false" />
  </VibeFieldFrame>
</template>
