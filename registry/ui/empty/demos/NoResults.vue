<script setup lang="ts">
import { VibeEmpty } from '@/components/vibe/empty'
import { SearchIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <VibeEmpty :icon="SearchIcon" title="Nothing matches “quarterly”" size="sm">
    Check the spelling, or <VibeLink href="#archive">search the archive</VibeLink>.
  </VibeEmpty>
</template>
