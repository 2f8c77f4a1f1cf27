<script setup lang="ts">
import { ref } from 'vue'
import { VibeSearchBar } from '@/components/vibe/search-bar'

const isLoading = ref(false)

function search(query: string): void {
  isLoading.value = query !== ''
  setTimeout(() => (isLoading.value = false), 800)
}
</script>

<template>
  <VibeSearchBar
    :loading="isLoading"
    :debounce="400"
    search-label="Search orders"
    class="max-w-sm"
    @search="search"
  />
</template>
