<script setup lang="ts">
import { VibeShortcut } from '@/components/vibe/shortcut'

const commands = {
  'Undo': { keys: 'Z', ctrl: true },
  'Redo': { keys: 'Z', ctrl: true, shift: true },
  'Move line up': { keys: 'ArrowUp', alt: true },
  'Full screen': { keys: 'F11' },
}
</script>

<template>
  <dl class="max-w-xs divide-y divide-border text-sm">
    <div
      v-for="(shortcut, name) in commands"
      :key="name"
      class="flex items-center justify-between py-2"
    >
      <dt>{{ name }}</dt>
      <dd><VibeShortcut v-bind="shortcut" /></dd>
    </div>
  </dl>
</template>
