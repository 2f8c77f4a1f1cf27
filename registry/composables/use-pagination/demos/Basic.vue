<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { usePagination } from '@/composables/use-pagination'

const orders = Array.from({ length: 11 }, (_, index) => `Order ${1001 + index}`)
const { start, end, hasPrevious, hasNext, previous, next } = usePagination({
  total: orders.length,
  pageSize: 3,
})
</script>

<template>
  <div class="grid max-w-sm gap-3 text-sm">
    <ul class="divide-y divide-border rounded-surface border border-border">
      <li v-for="order in orders.slice(start, end)" :key="order" class="px-4 py-2">{{ order }}</li>
    </ul>
    <div class="flex items-center gap-2">
      <p class="grow text-muted-foreground">{{ start + 1 }} to {{ end }} of {{ orders.length }}</p>
      <VibeButton size="sm" variant="outline" :disabled="!hasPrevious" @click="previous"
        >Back</VibeButton
      >
      <VibeButton size="sm" variant="outline" :disabled="!hasNext" @click="next">Next</VibeButton>
    </div>
  </div>
</template>
