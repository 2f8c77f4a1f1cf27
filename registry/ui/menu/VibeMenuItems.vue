<script setup lang="ts">
import type { VibeMenuItemsProps } from './types'
import VibeMenuItem from './VibeMenuItem.vue'
import VibeMenuLabel from './VibeMenuLabel.vue'
import VibeMenuSeparator from './VibeMenuSeparator.vue'
import VibeMenuSub from './VibeMenuSub.vue'

defineProps<VibeMenuItemsProps>()
</script>

<template>
  <template v-for="(entry, index) in items" :key="index">
    <template v-if="'type' in entry">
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
      @select="entry.onSelect?.($event)"
    >
      {{ entry.label }}
    </VibeMenuItem>
  </template>
</template>
