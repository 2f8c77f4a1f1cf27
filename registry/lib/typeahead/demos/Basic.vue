<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { createTypeahead } from '@/lib/typeahead'

const cities = ['Accra', 'Lima', 'Lisbon', 'Zürich']
const at = ref(0)
const typeahead = createTypeahead()

function find(event: KeyboardEvent): void {
  const found = typeahead.accepts(event) ? typeahead.find(event, cities, at.value) : -1
  if (found >= 0) at.value = found
}
</script>

<template>
  <div class="flex flex-wrap items-center gap-3 text-sm">
    <VibeButton variant="outline" @keydown="find">Focus here and type “lis”</VibeButton>
    <p role="status">{{ cities[at] }}</p>
  </div>
</template>
