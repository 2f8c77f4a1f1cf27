<script setup lang="ts">
import { ref } from 'vue'
import { VibeBadge, VibeBadgeGroup } from '@/components/vibe/badge'

const all = ['Open', 'Assigned to me', 'This week']
const filters = ref(all)

function remove(filter: string): void {
  filters.value = filters.value.filter((other) => other !== filter)
}
</script>

<template>
  <VibeBadgeGroup label="Active filters">
    <VibeBadge
      v-for="filter in filters"
      :key="filter"
      :label="filter"
      variant="neutral-subtle"
      size="lg"
      dismissible
      @dismiss="remove(filter)"
    />
    <VibeBadge label="Reset" variant="outline" size="lg" interactive @click="filters = all" />
  </VibeBadgeGroup>
</template>
