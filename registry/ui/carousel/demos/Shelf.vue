<script setup lang="ts">
import {
  VibeCarousel,
  VibeCarouselButton,
  VibeCarouselContent,
  VibeCarouselItem,
} from '@/components/vibe/carousel'

const templates = ['Roadmap', 'Sprint', 'Launch', 'Hiring', 'Budget', 'Research']
</script>

<template>
  <VibeCarousel
    label="Templates"
    :options="{ slidesToScroll: 'auto' }"
    class="max-w-md [--carousel-gap:0.75rem]"
  >
    <div class="flex items-center gap-2">
      <h3 class="me-auto font-semibold">Templates</h3>
      <VibeCarouselButton action="previous" />
      <VibeCarouselButton action="next" />
    </div>
    <VibeCarouselContent>
      <VibeCarouselItem
        v-for="(name, index) in templates"
        :key="name"
        class="basis-2/5 sm:basis-1/3"
      >
        <div
          class="aspect-4/3 rounded-surface"
          :style="{ background: `var(--chart-${(index % 5) + 1})` }"
        />
        <p class="px-1 py-2 text-sm font-medium">{{ name }}</p>
      </VibeCarouselItem>
    </VibeCarouselContent>
  </VibeCarousel>
</template>
