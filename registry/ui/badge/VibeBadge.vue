<script setup lang="ts">
import { mergeProps } from 'vue'
import { cn } from '@/lib/cn'
import { colorFromString, readableTextColor } from '@/lib/color'
import { checkValues } from '@/lib/warn'
import type { VibeBadgeProps } from './types'
import { badgeActionVariants, BadgeSizes, badgeVariants, BadgeVariants } from './variants'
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
  leading?: () => unknown
  /** The text, in place of `label`. */
  default?: () => unknown
  /** After the text. */
  trailing?: () => unknown
  /** Another name for `leading`. */
  left?: () => unknown
  /** Another name for `trailing`. */
  right?: () => unknown
}>()

checkValues(props, { variant: BadgeVariants, size: BadgeSizes })

function dismiss(event: MouseEvent): void {
  event.stopPropagation()
  emit('dismiss', event)
}

/**
 * The look. It goes on the outer element, which is not always the one that takes `$attrs`: a button
 * may not hold another, so an interactive badge and its remove button sit side by side.
 */
function look(): Record<string, unknown> {
  const { variant, size, pill, interactive, autoColor, label } = props
  const backgroundColor = props.bgColor ?? (autoColor && label ? colorFromString(label) : undefined)
  const color = props.fgColor ?? (backgroundColor && readableTextColor(backgroundColor))

  return {
    'class': cn(badgeVariants({ variant, size, pill, interactive }), props.class),
    'data-slot': 'badge',
    'data-variant': variant,
    'data-size': size,
    'data-pill': pill || undefined,
    'data-interactive': interactive || undefined,
    'data-removable': props.dismissible || undefined,
    ...(color && { style: { backgroundColor, color } }),
  }
}
</script>

<template>
  <span v-if="!interactive" v-bind="mergeProps(look(), $attrs)">
    <slot v-if="$slots.leading || $slots.left" name="leading"><slot name="left" /></slot>
    <slot>{{ label }}</slot>
    <slot v-if="$slots.trailing || $slots.right" name="trailing"><slot name="right" /></slot>
    <VibeBadgeDismiss v-if="dismissible" :label :dismiss-label @click="dismiss" />
  </span>
  <button v-else-if="!dismissible" type="button" v-bind="mergeProps(look(), $attrs)">
    <slot name="leading"><slot name="left" /></slot>
    <slot>{{ label }}</slot>
    <slot name="trailing"><slot name="right" /></slot>
  </button>
  <span v-else v-bind="look()">
    <button type="button" :class="badgeActionVariants()" data-slot="badge-action" v-bind="$attrs">
      <slot name="leading"><slot name="left" /></slot>
      <slot>{{ label }}</slot>
      <slot name="trailing"><slot name="right" /></slot>
    </button>
    <VibeBadgeDismiss :label :dismiss-label @click="dismiss" />
  </span>
</template>
