<script setup lang="ts">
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

function customColors(): Record<string, string | undefined> | undefined {
  const { autoColor, bgColor, fgColor, label } = props
  const backgroundColor = bgColor ?? (autoColor && label ? colorFromString(label) : undefined)
  const color = fgColor ?? (backgroundColor && readableTextColor(backgroundColor))
  return color ? { backgroundColor, color } : undefined
}
</script>

<template>
  <!-- A button may not hold another, so here the two sit side by side. -->
  <span
    v-if="interactive && dismissible"
    :class="cn(badgeVariants({ variant, size, pill, interactive }), props.class)"
    :style="customColors()"
    :data-variant="variant"
    :data-size="size"
    :data-pill="pill || undefined"
    data-interactive
  >
    <button type="button" :class="badgeActionVariants()" v-bind="$attrs">
      <slot name="left" />
      <slot>{{ label }}</slot>
      <slot name="right" />
    </button>
    <VibeBadgeDismiss :label :dismiss-label @click.stop="emit('dismiss', $event)" />
  </span>
  <component
    :is="interactive ? 'button' : 'span'"
    v-else
    :type="interactive ? 'button' : undefined"
    :class="cn(badgeVariants({ variant, size, pill, interactive }), props.class)"
    :style="customColors()"
    :data-variant="variant"
    :data-size="size"
    :data-pill="pill || undefined"
    :data-interactive="interactive || undefined"
    v-bind="$attrs"
  >
    <slot v-if="$slots.left" name="left" />
    <slot>{{ label }}</slot>
    <slot v-if="$slots.right" name="right" />
    <VibeBadgeDismiss
      v-if="dismissible"
      :label
      :dismiss-label
      @click.stop="emit('dismiss', $event)"
    />
  </component>
</template>
