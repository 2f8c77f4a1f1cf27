<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDrawer } from '@/components/vibe/drawer'
</script>

<template>
  <VibeDrawer title="Departures">
    <template #trigger><VibeButton variant="outline" icon="clock">Timetable</VibeButton></template>
    <ol class="divide-y divide-border">
      <li v-for="hour in 23" :key="hour" class="flex justify-between py-3">
        Harbour line <span class="text-muted-foreground tabular-nums">{{ hour }}:15</span>
      </li>
    </ol>
  </VibeDrawer>
</template>
