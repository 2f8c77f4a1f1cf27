<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useSwipeDismiss } from '@/composables/use-swipe-dismiss'

import { useTemplateRef } from 'vue'
const isShown = ref(true)
const { style } = useSwipeDismiss(useTemplateRef<HTMLElement>('card'), {
  direction: 'sideways',
  onDismiss: () => (isShown.value = false),
})
</script>

<template>
  <div class="grid max-w-sm justify-items-start gap-3 overflow-x-clip">
    <p
      v-if="isShown"
      ref="card"
      class="w-full cursor-grab rounded-surface border border-border bg-card p-4 text-sm select-none"
      :style
      data-swipe-handle
    >
      Your export is ready. Swipe to clear this.
    </p>
    <VibeButton size="sm" variant="outline" @click="isShown = !isShown">{{
      isShown ? 'Clear' : 'Bring it back'
    }}</VibeButton>
  </div>
</template>
