<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeSheet, SheetSides } from '@/components/vibe/sheet'
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <VibeSheet
      v-for="side in SheetSides"
      :key="side"
      :side
      title="Inbox"
      description="Nothing new since yesterday."
    >
      <template #trigger
        ><VibeButton variant="outline" class="capitalize">{{ side }}</VibeButton></template
      >
    </VibeSheet>
  </div>
</template>
