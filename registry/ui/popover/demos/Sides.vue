<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibePopover } from '@/components/vibe/popover'

const sides = ['top', 'right', 'bottom', 'left'] as const
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <VibePopover v-for="side in sides" :key="side" :side class="w-auto px-3 py-2">
      <template #trigger
        ><VibeButton variant="outline" class="capitalize">{{ side }}</VibeButton></template
      >
      It flips if there is no room.
    </VibePopover>
  </div>
</template>
