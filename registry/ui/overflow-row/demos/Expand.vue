<script setup lang="ts">
import { ref } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'

const skills = ['Vue', 'TypeScript', 'GraphQL', 'PostgreSQL', 'Kubernetes', 'Figma'].map((id) => ({
  id,
}))
const isOpen = ref(false)
</script>

<template>
  <div class="grid max-w-xs gap-2">
    <VibeOverflowRow :items="skills" :gap="6">
      <template #item="{ item }"><VibeBadge :label="item.id" variant="outline" /></template>
      <template #overflow="{ hiddenCount }">
        <VibeBadge
          :label="`${hiddenCount} more`"
          interactive
          :aria-expanded="isOpen"
          @click="isOpen = !isOpen"
        />
      </template>
    </VibeOverflowRow>
    <p v-if="isOpen" class="text-sm text-muted-foreground">
      {{ skills.map(({ id }) => id).join(', ') }}
    </p>
  </div>
</template>
