<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeInput } from '@/components/vibe/input'
import { foldText } from '@/lib/fold-text'

const cities = ['São Paulo', 'Zürich', 'Kraków', 'Québec']
const search = ref('zur')
const found = computed(() =>
  cities.filter((city) => foldText(city).includes(foldText(search.value))),
)
</script>

<template>
  <div class="grid max-w-xs gap-2 text-sm">
    <VibeInput v-model="search" aria-label="City" />
    <p role="status">{{ found.join(', ') || 'No city matches' }}</p>
  </div>
</template>
