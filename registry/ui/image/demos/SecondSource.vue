<script setup lang="ts">
import { VibeImage } from '@/components/vibe/image'

const standardCover = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><path fill="#45489b" d="M0 0h40v40H0z"/><circle cx="20" cy="20" r="12" fill="#23254f"/><circle cx="20" cy="20" r="4" fill="#f59e6b"/></svg>',
)}`
</script>

<template>
  <div class="flex items-center gap-3 text-sm">
    <VibeImage
      src="data:image/png,broken"
      :fallback-src="standardCover"
      alt=""
      :width="56"
      :height="56"
      class="rounded-lg"
    />
    <div>
      <p class="font-medium">Evening sessions</p>
      <p class="text-muted-foreground">14 tracks</p>
    </div>
  </div>
</template>
