<script setup lang="ts">
import { VibeAlert } from '@/components/vibe/alert'
</script>

<template>
  <VibeAlert
    variant="info"
    title="Maintenance on Sunday"
    description="Deployments pause from 02:00 to 02:30 UTC. Running sites stay up."
    class="max-w-md"
  />
</template>
