<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeTooltip } from '@/components/vibe/tooltip'
</script>

<template>
  <VibeTooltip text="Saves a copy as CSV">
    <VibeButton variant="outline" icon="download">Export</VibeButton>
  </VibeTooltip>
</template>
