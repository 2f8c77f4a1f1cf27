<script setup lang="ts">
import { VibeResponsiveGrid } from '@/components/vibe/responsive'

const albums = ['Lisbon', 'Kyoto', 'Oaxaca']
</script>

<template>
  <div class="grid w-full grid-cols-[6rem_1fr] gap-6 text-sm">
    <section v-for="place in ['Sidebar', 'Main']" :key="place">
      <p class="mb-2 font-medium">{{ place }}</p>
      <VibeResponsiveGrid as="ul" :cols-sm="3" class="gap-2">
        <li v-for="album in albums" :key="album" class="rounded-control bg-secondary p-3">
          {{ album }}
        </li>
      </VibeResponsiveGrid>
    </section>
  </div>
</template>
