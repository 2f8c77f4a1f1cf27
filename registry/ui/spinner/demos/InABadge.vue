<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeSpinner } from '@/components/vibe/spinner'
</script>

<template>
  <VibeBadge label="Building" variant="info-subtle"
    ><template #left><VibeSpinner label="In progress" class="size-3" /></template
  ></VibeBadge>
</template>
