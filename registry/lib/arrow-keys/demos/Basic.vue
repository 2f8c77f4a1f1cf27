<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { moveFocusByKey } from '@/lib/arrow-keys'

function move(event: KeyboardEvent): void {
  moveFocusByKey(event, (event.currentTarget as Element).querySelectorAll('button'), 'horizontal')
}
</script>

<template>
  <div class="flex gap-2" role="group" aria-label="Clipboard" @keydown="move">
    <VibeButton v-for="action in ['Cut', 'Copy', 'Paste']" :key="action" variant="outline">{{
      action
    }}</VibeButton>
  </div>
</template>
