<script setup lang="ts">
import { useControllableState } from '@/composables/use-controllable-state'
import { moveFocusByKey } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { navigationMenuContext } from './context'
import type { VibeNavigationMenuProps } from './types'
import VibeNavigationMenuItem from './VibeNavigationMenuItem.vue'
import VibeNavigationMenuLink from './VibeNavigationMenuLink.vue'

const props = withDefaults(defineProps<VibeNavigationMenuProps>(), { hover: true, delay: 150 })

const emit = defineEmits<{
  /** A panel opened, or with an empty string all closed. */
  'update:modelValue': [label: string]
}>()

defineSlots<{
  /** Links, and items with panels. */
  default?: () => unknown
}>()

const word = useLabels('navigation-menu', { nav: 'Main' }, props)

const openLabel = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue ?? '',
  onChange: (label) => emit('update:modelValue', label),
})

navigationMenuContext.provide({ openLabel, options: props })

function move(event: KeyboardEvent): void {
  const bar = event.currentTarget as Element
  const entries = bar.querySelectorAll<HTMLElement>(':scope > a[href], [data-bar-entry]')
  moveFocusByKey(event, entries, 'horizontal')
}
</script>

<template>
  <nav
    :class="cn('vibe-navigation-menu flex flex-wrap items-center gap-1', props.class)"
    data-slot="navigation-menu"
    :aria-label="word('nav')"
    @keydown="move"
  >
    <template v-for="{ items: links, ...entry } in items" :key="entry.label">
      <VibeNavigationMenuItem v-if="links" :label="entry.label" :class="entry.class">
        <VibeNavigationMenuLink v-for="link in links" :key="link.label" v-bind="link" />
      </VibeNavigationMenuItem>
      <VibeNavigationMenuLink v-else v-bind="entry" />
    </template>
    <slot />
  </nav>
</template>
