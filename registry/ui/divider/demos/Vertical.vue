<script setup lang="ts">
import { VibeDivider } from '@/components/vibe/divider'
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <span>12 open</span>
    <VibeDivider orientation="vertical" />
    <span>48 closed</span>
    <VibeDivider orientation="vertical" />
    <span>3 drafts</span>
  </div>
</template>
