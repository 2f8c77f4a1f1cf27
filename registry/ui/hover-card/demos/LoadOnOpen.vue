<script setup lang="ts">
import { ref } from 'vue'
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibeLink } from '@/components/vibe/link'
import { VibeSpinner } from '@/components/vibe/spinner'

const stock = ref<number>()

// The timer stands in for a request.
function load(open: boolean): void {
  if (open) setTimeout(() => (stock.value = 42), 600)
}
</script>

<template>
  <VibeHoverCard class="flex w-48 items-center gap-2" align="start" @update:open="load">
    <template #trigger><VibeLink href="#teapot" class="text-sm">Enamel teapot</VibeLink></template>
    <template v-if="stock === undefined"
      ><VibeSpinner aria-hidden="true" /> Checking stock</template
    >
    <template v-else>{{ stock }} in stock</template>
  </VibeHoverCard>
</template>
