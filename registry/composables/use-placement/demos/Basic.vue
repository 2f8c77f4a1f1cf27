<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { usePlacement } from '@/composables/use-placement'

const isShown = ref(false)

usePlacement(useTemplateRef<HTMLElement>('note'), useTemplateRef<HTMLElement>('anchor'), {
  side: 'right',
  sideOffset: 8,
})
</script>

<template>
  <div ref="anchor" class="w-fit">
    <VibeButton variant="outline" @click="isShown = !isShown">Reports</VibeButton>
    <div v-if="isShown" ref="note"><VibeBadge>New</VibeBadge></div>
  </div>
</template>
