<script setup lang="ts">
import { VibeSkeleton } from '@/components/vibe/skeleton'
</script>

<template>
  <div
    role="status"
    class="grid w-full max-w-xs gap-3 rounded-surface border border-border bg-card p-4"
  >
    <span class="sr-only">Loading the article</span>
    <VibeSkeleton class="h-28" />
    <VibeSkeleton variant="text" class="w-2/3 text-lg" />
    <VibeSkeleton variant="text" :lines="3" class="text-sm" />
  </div>
</template>
