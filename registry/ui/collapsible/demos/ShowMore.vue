<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import {
  VibeCollapsible,
  VibeCollapsibleContent,
  VibeCollapsibleTrigger,
} from '@/components/vibe/collapsible'
</script>

<template>
  <VibeCollapsible v-slot="{ open }" class="max-w-sm text-sm">
    <p>Version 2.4 makes search quicker in large workspaces.</p>
    <VibeCollapsibleContent class="pt-2 text-muted-foreground"
      >It also keeps the order of columns in exports, and mends two faults in the
      calendar.</VibeCollapsibleContent
    >
    <VibeCollapsibleTrigger :as="VibeButton" variant="link" size="sm" class="px-0"
      >Show {{ open ? 'less' : 'more' }}</VibeCollapsibleTrigger
    >
  </VibeCollapsible>
</template>
