<script setup lang="ts">
import {
  VibeCarousel,
  VibeCarouselContent,
  VibeCarouselControls,
  VibeCarouselItem,
} from '@/components/vibe/carousel'

const news = [
  'Shared views are here',
  'Exports now run twice as fast',
  'Passkeys work on every plan',
]
</script>

<template>
  <VibeCarousel label="News" loop :autoplay="5000" class="max-w-sm">
    <VibeCarouselContent>
      <VibeCarouselItem v-for="headline in news" :key="headline">
        <p class="grid h-28 place-items-center rounded-surface bg-muted p-5 font-medium">
          {{ headline }}
        </p>
      </VibeCarouselItem>
    </VibeCarouselContent>
    <VibeCarouselControls />
  </VibeCarousel>
</template>
