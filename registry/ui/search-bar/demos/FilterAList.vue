<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeSearchBar } from '@/components/vibe/search-bar'

const pages = ['Billing', 'Members', 'Notifications', 'Security']
const query = ref('i')
const matches = computed(() =>
  pages.filter((name) => name.toLowerCase().includes(query.value.toLowerCase())),
)
</script>

<template>
  <div class="grid max-w-sm gap-2 text-sm">
    <VibeSearchBar v-model="query" size="sm" search-label="Filter settings" />
    <p role="status" class="text-muted-foreground">
      {{ matches.join(', ') || 'No settings match.' }}
    </p>
  </div>
</template>
