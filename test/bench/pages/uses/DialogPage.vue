<script setup lang="ts">
import { VibeDialog } from '@/components/vibe/dialog'
</script>

<template>
  <VibeDialog title="Title"
    ><template #trigger><button>Open</button></template>Body</VibeDialog
  >
</template>
