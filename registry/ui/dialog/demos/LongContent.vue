<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'

const versions = Array.from({ length: 12 }, (_, index) => `2.${12 - index}`)
</script>

<template>
  <VibeDialog title="Release notes" size="lg">
    <template #trigger><VibeButton variant="outline">What’s new</VibeButton></template>
    <section v-for="version in versions" :key="version" class="not-last:mb-5">
      <h3 class="font-medium">Version {{ version }}</h3>
      <p class="mt-1 text-muted-foreground">
        Search is quicker in large workspaces, and exports keep the order of their columns.
      </p>
    </section>
    <template #footer="{ close }"><VibeButton @click="close">Done</VibeButton></template>
  </VibeDialog>
</template>
