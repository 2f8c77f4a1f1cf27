<script setup lang="ts">
import { mergeProps } from 'vue'
import { cn } from '@/lib/cn'
import { colorFromString, readableTextColor } from '@/lib/color'
import type { VibeBadgeProps } from './types'
import { badgeActionVariants, badgeVariants } from './variants'
import VibeBadgeDismiss from './VibeBadgeDismiss.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeBadgeProps>(), {
  variant: 'accent-subtle',
  size: 'md',
  pill: true,
})

const emit = defineEmits<{
  /** The remove button was pressed. */
  dismiss: [event: MouseEvent]
}>()

defineSlots<{
  /** Before the text: an icon or a dot. */
  left?: () => unknown
  /** The text, in place of `label`. */
  default?: () => unknown
  /** After the text. */
  right?: () => unknown
}>()

function dismiss(event: MouseEvent): void {
  event.stopPropagation()
  emit('dismiss', event)
}

/** The look. It goes on the outer element, which is not always the one that takes `$attrs`. */
function look(): Record<string, unknown> {
  const { variant, size, pill, interactive, autoColor, label } = props
  const backgroundColor = props.bgColor ?? (autoColor && label ? colorFromString(label) : undefined)
  const color = props.fgColor ?? (backgroundColor && readableTextColor(backgroundColor))

  return {
    'class': cn(badgeVariants({ variant, size, pill, interactive }), props.class),
    'data-variant': variant,
    'data-size': size,
    'data-pill': pill || undefined,
    'data-interactive': interactive || undefined,
    ...(color && { style: { backgroundColor, color } }),
  }
}
</script>

<template>
  <span v-if="!interactive" v-bind="mergeProps(look(), $attrs)">
    <slot v-if="$slots.left" name="left" />
    <slot>{{ label }}</slot>
    <slot v-if="$slots.right" name="right" />
    <VibeBadgeDismiss v-if="dismissible" :label :dismiss-label @click="dismiss" />
  </span>
  <button v-else-if="!dismissible" type="button" v-bind="mergeProps(look(), $attrs)">
    <slot name="left" />
    <slot>{{ label }}</slot>
    <slot name="right" />
  </button>
  <!-- A button may not hold another, so here the two sit side by side. -->
  <span v-else v-bind="look()">
    <button type="button" :class="badgeActionVariants()" v-bind="$attrs">
      <slot name="left" />
      <slot>{{ label }}</slot>
      <slot name="right" />
    </button>
    <VibeBadgeDismiss :label :dismiss-label @click="dismiss" />
  </span>
</template>
