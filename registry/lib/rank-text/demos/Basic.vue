<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeInput } from '@/components/vibe/input'
import { createRanker } from '@/lib/rank-text'

const places = ['British Indian Ocean Territory', 'Indonesia', 'Indiana', 'India']
const search = createRanker(places.map((label) => ({ label })))
const query = ref('india')
const found = computed(() => search(query.value).map(({ label }) => label))
</script>

<template>
  <div class="grid max-w-xs gap-2 text-sm">
    <VibeInput v-model="query" aria-label="Place" />
    <p role="status">{{ found.join(', ') || 'No place matches' }}</p>
  </div>
</template>
