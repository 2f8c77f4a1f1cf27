<script setup lang="ts">
import { useId } from 'vue'
import { VibeLabel } from '@/components/vibe/label'

const id = useId()
</script>

<template>
  <div class="grid max-w-xs gap-2">
    <VibeLabel :for="id">Display name</VibeLabel>
    <input
      :id
      class="h-control rounded-control border border-input px-3 text-control focus-visible:focus-ring"
    />
  </div>
</template>
