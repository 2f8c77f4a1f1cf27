<script setup lang="ts">
import {
  VibeCarousel,
  VibeCarouselContent,
  VibeCarouselControls,
  VibeCarouselItem,
} from '@/components/vibe/carousel'

const tips = [
  { title: 'Search everything', text: 'Projects, people and settings are one keystroke away.' },
  { title: 'Save a view', text: 'Keep the filters that you use every day.' },
  { title: 'Invite your team', text: 'Guests are free on every plan.' },
]
</script>

<template>
  <VibeCarousel label="Tips" class="max-w-sm">
    <VibeCarouselContent>
      <VibeCarouselItem v-for="{ title, text } in tips" :key="title">
        <div class="flex h-40 flex-col justify-end rounded-surface bg-primary-subtle p-5">
          <p class="text-lg font-semibold text-primary-subtle-foreground">{{ title }}</p>
          <p class="text-sm">{{ text }}</p>
        </div>
      </VibeCarouselItem>
    </VibeCarouselContent>
    <VibeCarouselControls />
  </VibeCarousel>
</template>
