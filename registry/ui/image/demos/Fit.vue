<script setup lang="ts">
import { ImageFits, VibeImage } from '@/components/vibe/image'

const src = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="90"><path fill="#cdeaf0" d="M0 0h160v90H0z"/><path fill="#2b8a9e" d="M0 62h160v28H0z"/><path fill="#fff" d="M82 16v42h26zM78 26v32H58z"/><path fill="#23405a" d="M56 61h54l-8 8H64z"/></svg>',
)}`
</script>

<template>
  <div class="grid max-w-xs grid-cols-2 gap-3">
    <figure v-for="fit in ImageFits" :key="fit">
      <VibeImage :src alt="A sailing boat" :fit :ratio="1" class="rounded-surface bg-muted" />
      <figcaption class="mt-2 text-sm text-muted-foreground">{{ fit }}</figcaption>
    </figure>
  </div>
</template>
