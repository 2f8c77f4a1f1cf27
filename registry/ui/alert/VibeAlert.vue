<script setup lang="ts">
import { computed } from 'vue'
import {
  CircleAlertIcon,
  CircleCheckIcon,
  InfoIcon,
  resolveIcon,
  TriangleAlertIcon,
  XIcon,
} from '@/components/vibe/icon'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkModel, checkValues } from '@/lib/warn'
import type { VibeAlertProps } from './types'
import {
  alertActionsVariants,
  alertDescriptionVariants,
  alertDismissVariants,
  alertIconVariants,
  alertTitleVariants,
  AlertVariants,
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

checkValues(props, { variant: AlertVariants })
checkModel('v-model:open')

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
const glyph = computed(() => props.icon ?? icons[props.variant])
</script>

<template>
  <div
    v-if="isOpen"
    :role="variant === 'danger' || variant === 'warning' ? 'alert' : 'status'"
    :class="cn(alertVariants({ variant }), props.class)"
    data-slot="alert"
    :data-variant="variant"
    v-bind="$attrs"
  >
    <span
      v-if="glyph"
      role="img"
      :aria-label="word(variant)"
      :class="alertIconVariants()"
      data-slot="alert-icon"
    >
      <component :is="resolveIcon(glyph)" aria-hidden="true" />
    </span>
    <div class="grid min-w-0 flex-1 gap-1 wrap-anywhere">
      <p v-if="title || $slots.title" :class="alertTitleVariants()" data-slot="alert-title">
        <slot name="title">{{ title }}</slot>
      </p>
      <div
        v-if="description || $slots.default"
        :class="alertDescriptionVariants()"
        data-slot="alert-description"
      >
        <slot>{{ description }}</slot>
      </div>
      <div v-if="$slots.actions" :class="alertActionsVariants()" data-slot="alert-actions">
        <slot name="actions" />
      </div>
    </div>
    <button
      v-if="dismissible"
      type="button"
      :class="alertDismissVariants()"
      :aria-label="word('dismiss')"
      data-slot="alert-dismiss"
      @click="isOpen = false"
    >
      <XIcon class="size-4" aria-hidden="true" />
    </button>
  </div>
</template>
