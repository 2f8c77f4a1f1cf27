<script setup lang="ts">
import { VibeSkeleton } from '@/components/vibe/skeleton'
</script>

<template>
  <div role="status" class="flex w-full max-w-xs items-center gap-3 text-sm">
    <span class="sr-only">Loading the profile</span>
    <VibeSkeleton variant="circle" />
    <VibeSkeleton variant="text" :lines="2" />
  </div>
</template>
