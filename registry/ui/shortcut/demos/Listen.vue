<script setup lang="ts">
import { ref } from 'vue'
import { VibeShortcut } from '@/components/vibe/shortcut'

const saves = ref(0)
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <VibeShortcut keys="S" ctrl size="md" listen @pressed="saves++" />
    <span role="status">{{ saves ? `Saved as version ${saves}` : 'Not saved yet' }}</span>
  </div>
</template>
