<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeHeader } from '@/components/vibe/header'
</script>

<template>
  <div class="h-48 overflow-y-auto rounded-surface border border-border">
    <VibeHeader sticky>
      <template #brand>Changelog</template>
      <template #actions
        ><VibeButton size="sm" variant="outline" icon="bell">Follow</VibeButton></template
      >
    </VibeHeader>
    <p v-for="number in 10" :key="number" class="px-4 py-3 text-sm text-muted-foreground">
      Version 2.{{ 11 - number }} is out.
    </p>
  </div>
</template>
