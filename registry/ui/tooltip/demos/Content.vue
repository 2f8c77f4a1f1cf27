<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeTooltip } from '@/components/vibe/tooltip'
</script>

<template>
  <VibeTooltip text="Press slash to search" side="right">
    <VibeButton variant="outline" size="icon" icon="search" aria-label="Search" />
    <template #content
      >Search <kbd class="rounded-sm bg-background/20 px-1.5 font-sans">/</kbd></template
    >
  </VibeTooltip>
</template>
