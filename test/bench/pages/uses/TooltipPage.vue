<script setup lang="ts">
import { VibeTooltip } from '@/components/vibe/tooltip'
</script>

<template>
  <VibeTooltip text="Hint"><button>Hover</button></VibeTooltip>
</template>
