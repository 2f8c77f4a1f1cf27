<script setup lang="ts">
import { VibeSkeleton } from '@/components/vibe/skeleton'
</script>

<template>
  <div role="status" class="w-full max-w-sm text-sm">
    <span class="sr-only">Loading invoices</span>
    <div v-for="row in 4" :key="row" class="flex items-center gap-4 border-b border-border py-3">
      <VibeSkeleton variant="text" :animated="false" class="w-14" />
      <VibeSkeleton variant="text" :animated="false" class="flex-1" />
      <VibeSkeleton :animated="false" class="h-6 w-16 rounded-full" />
    </div>
  </div>
</template>
