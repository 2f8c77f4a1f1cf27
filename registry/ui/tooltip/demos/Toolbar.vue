<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeTooltip } from '@/components/vibe/tooltip'

const actions = [
  { icon: 'pencil', label: 'Edit' },
  { icon: 'copy', label: 'Duplicate' },
  { icon: 'star', label: 'Add to favourites' },
  { icon: 'trash', label: 'Delete' },
] as const
</script>

<template>
  <div class="flex gap-1">
    <VibeTooltip v-for="{ icon, label } in actions" :key="icon" :text="label">
      <VibeButton variant="ghost" size="icon" :icon :aria-label="label" />
    </VibeTooltip>
  </div>
</template>
