<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useToggle } from '@/composables/use-toggle'

const { value: isShown, toggle } = useToggle()
</script>

<template>
  <div class="flex items-center gap-3">
    <VibeButton variant="outline" :icon="isShown ? 'eye-off' : 'eye'" @click="toggle">
      {{ isShown ? 'Hide' : 'Show' }} balance
    </VibeButton>
    <output class="text-sm font-medium tabular-nums">{{ isShown ? '$1,280.50' : '••••••' }}</output>
  </div>
</template>
