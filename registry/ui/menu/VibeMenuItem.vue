<script setup lang="ts">
import { DropdownMenuItem } from 'radix-vue'
import { optionVariants } from '@/components/vibe/layer'
import { cn } from '@/lib/cn'
import { isSafeUrl } from '@/lib/safe-url'
import type { VibeMenuItemProps } from './types'
import { menuItemVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeMenuItemProps>(), { as: 'div', variant: 'default' })

const emit = defineEmits<{
  /** It was chosen. Cancel the event to keep the menu open. */
  select: [event: Event]
}>()

defineSlots<{
  /** The row's text. */
  default?: () => unknown
}>()

function withSafeAddress(attrs: Record<string, unknown>): Record<string, unknown> {
  const { href, ...others } = attrs
  return typeof href === 'string' && isSafeUrl(href) ? attrs : others
}
</script>

<template>
  <!-- Every kind of menu shares one context, so this primitive serves them all. -->
  <DropdownMenuItem :disabled as-child @select="emit('select', $event)">
    <component
      :is="as"
      :class="cn(optionVariants(), menuItemVariants({ variant }), props.class)"
      :data-variant="variant"
      v-bind="withSafeAddress($attrs)"
    >
      <component :is="icon" v-if="icon" aria-hidden="true" />
      <slot />
      <span v-if="shortcut" class="ms-auto ps-4 text-xs text-muted-foreground" aria-hidden="true">
        <bdi>{{ shortcut }}</bdi>
      </span>
    </component>
  </DropdownMenuItem>
</template>
