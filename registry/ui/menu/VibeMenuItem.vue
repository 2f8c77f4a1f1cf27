<script setup lang="ts">
import { onBeforeUnmount, shallowRef } from 'vue'
import { resolveIcon } from '@/components/vibe/icon'
import { optionVariants } from '@/components/vibe/floating-surface'
import { cn } from '@/lib/cn'
import { isSafeUrl } from '@/lib/safe-url'
import { checkValues } from '@/lib/warn'
import { closeMenuContext } from './context'
import type { VibeMenuItemProps } from './types'
import { MenuItemVariants, menuItemVariants } from './variants'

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

const close = closeMenuContext.inject()
const focused = shallowRef<Element>()

checkValues(props, { variant: MenuItemVariants })

// The menu's keys need focus to be in it.
onBeforeUnmount(() => focused.value?.closest<HTMLElement>('[role=menu][data-state=open]')?.focus())

function choose(click: MouseEvent): void {
  if (props.disabled) {
    click.preventDefault()
    return
  }
  // An event of its own, since cancelling the click would stop a link too.
  const event = new Event('select', { cancelable: true })
  const row = click.currentTarget as Element
  row.addEventListener('select', () => emit('select', event), { once: true })
  if (row.dispatchEvent(event)) close?.()
}

function withSafeAddress(attrs: Record<string, unknown>): Record<string, unknown> {
  const { href, ...others } = attrs
  return typeof href === 'string' && isSafeUrl(href) ? attrs : others
}
</script>

<template>
  <component
    :is="as"
    :class="cn(optionVariants(), menuItemVariants({ variant }), props.class)"
    role="menuitem"
    tabindex="-1"
    :aria-disabled="disabled || undefined"
    data-slot="menu-item"
    :data-variant="variant"
    :data-disabled="disabled ? '' : undefined"
    :data-highlighted="focused ? '' : undefined"
    v-bind="withSafeAddress($attrs)"
    @click="choose"
    @focus="focused = $event.target"
    @blur="focused = undefined"
  >
    <component :is="resolveIcon(icon)" v-if="icon" aria-hidden="true" />
    <slot />
    <span v-if="shortcut" class="ms-auto ps-4 text-xs text-muted-foreground" aria-hidden="true">
      <bdi>{{ shortcut }}</bdi>
    </span>
  </component>
</template>
