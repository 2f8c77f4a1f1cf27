<script setup lang="ts">
import { computed, toRaw } from 'vue'
import {
  CircleAlertIcon,
  CircleCheckIcon,
  InfoIcon,
  TriangleAlertIcon,
  XIcon,
} from '@/components/vibe/icon'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import type { VibeAlertProps } from './types'
import {
  alertActionsVariants,
  alertDescriptionVariants,
  alertDismissVariants,
  alertIconVariants,
  alertTitleVariants,
  alertVariants,
} from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeAlertProps>(), {
  variant: 'neutral',
  icon: undefined,
  open: undefined,
  defaultOpen: true,
})

const emit = defineEmits<{
  /** The close button was pressed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** In place of `title`. */
  title?: () => unknown
  /** The detail, in place of `description`. */
  default?: () => unknown
  /** Buttons or links under the message. */
  actions?: () => unknown
}>()

const word = useLabels(
  'alert',
  {
    dismiss: 'Dismiss',
    neutral: 'Note',
    info: 'Information',
    success: 'Success',
    warning: 'Warning',
    danger: 'Error',
  },
  props,
)

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

const icons = {
  neutral: InfoIcon,
  info: InfoIcon,
  success: CircleCheckIcon,
  warning: TriangleAlertIcon,
  danger: CircleAlertIcon,
}
const glyph = computed(() => toRaw(props.icon) ?? icons[props.variant])
</script>

<template>
  <div
    v-if="isOpen"
    :role="variant === 'danger' || variant === 'warning' ? 'alert' : 'status'"
    :class="cn(alertVariants({ variant }), props.class)"
    :data-variant="variant"
    v-bind="$attrs"
  >
    <span v-if="glyph" role="img" :aria-label="word(variant)" :class="alertIconVariants()">
      <component :is="glyph" aria-hidden="true" />
    </span>
    <div class="grid min-w-0 flex-1 gap-1 wrap-anywhere">
      <p v-if="title || $slots.title" :class="alertTitleVariants()">
        <slot name="title">{{ title }}</slot>
      </p>
      <div v-if="description || $slots.default" :class="alertDescriptionVariants()">
        <slot>{{ description }}</slot>
      </div>
      <div v-if="$slots.actions" :class="alertActionsVariants()"><slot name="actions" /></div>
    </div>
    <button
      v-if="dismissible"
      type="button"
      :class="alertDismissVariants()"
      :aria-label="word('dismiss')"
      @click="isOpen = false"
    >
      <XIcon class="size-4" aria-hidden="true" />
    </button>
  </div>
</template>
