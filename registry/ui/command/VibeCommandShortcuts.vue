<script setup lang="ts" generic="Entry extends CommandEntry">
import { VibeShortcut } from '@/components/vibe/shortcut'
import type { CommandEntry, VibeCommandShortcutsProps } from './types'

defineProps<VibeCommandShortcutsProps<Entry>>()

const emit = defineEmits<{
  /** An item's shortcut was pressed. */
  pressed: [item: Entry]
}>()
</script>

<template>
  <span hidden>
    <template v-for="(item, index) in items" :key="index">
      <VibeShortcut
        v-if="item.shortcut && !item.disabled"
        v-bind="item.shortcut"
        listen
        @pressed="emit('pressed', item)"
      />
    </template>
  </span>
</template>
