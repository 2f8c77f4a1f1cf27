<script setup lang="ts">
import { VibeCollapsible } from '@/components/vibe/collapsible'
</script>

<template>
  <VibeCollapsible label="Handbook" default-open class="text-sm">
    <VibeCollapsible label="Holidays"
      ><p class="text-muted-foreground">Thirty days a year.</p></VibeCollapsible
    >
    <VibeCollapsible label="Expenses"
      ><p class="text-muted-foreground">Paid with the next salary.</p></VibeCollapsible
    >
    <VibeCollapsible label="Salaries" disabled />
  </VibeCollapsible>
</template>
