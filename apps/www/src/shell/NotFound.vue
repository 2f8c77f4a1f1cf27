<script setup lang="ts">
import { withBase } from 'vitepress'
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <div class="site-width grid justify-items-center gap-4 py-32 text-center">
    <h1 class="text-4xl font-semibold tracking-tight">There is no such page</h1>
    <p class="text-muted-foreground">
      It may have been renamed. Search, or look through the items.
    </p>
    <VibeButton as="a" :href="withBase('/browse.html')" class="mt-2">Browse</VibeButton>
  </div>
</template>
