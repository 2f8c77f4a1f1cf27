<script setup lang="ts">
import type { MenuAction, MenuEntry, VibeMenuItemsProps } from './types'
import VibeMenuItem from './VibeMenuItem.vue'
import VibeMenuLabel from './VibeMenuLabel.vue'
import VibeMenuSeparator from './VibeMenuSeparator.vue'
import VibeMenuSub from './VibeMenuSub.vue'

defineProps<VibeMenuItemsProps>()

/** Data from elsewhere may have a `type` that means something else. */
function isAction(entry: MenuEntry): entry is MenuAction {
  return !('type' in entry) || !['label', 'separator'].includes(entry.type)
}

function linkOf({ to, href }: MenuAction): object | undefined {
  if (to) return { as: 'RouterLink', to }
  return href ? { as: 'a', href } : undefined
}
</script>

<template>
  <template v-for="(entry, index) in items" :key="index">
    <template v-if="!isAction(entry)">
      <VibeMenuLabel v-if="entry.type === 'label'">{{ entry.label }}</VibeMenuLabel>
      <VibeMenuSeparator v-else />
    </template>
    <VibeMenuSub
      v-else-if="entry.items"
      :label="entry.label"
      :icon="entry.icon"
      :disabled="entry.disabled"
    >
      <VibeMenuItems :items="entry.items" />
    </VibeMenuSub>
    <VibeMenuItem
      v-else
      :icon="entry.icon"
      :shortcut="entry.shortcut"
      :variant="entry.variant"
      :disabled="entry.disabled"
      v-bind="linkOf(entry)"
      @select="entry.onSelect?.($event)"
    >
      {{ entry.label }}
    </VibeMenuItem>
  </template>
</template>
