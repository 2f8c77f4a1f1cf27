<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { useContainerBreakpoint } from '@/composables/use-container-breakpoint'

const { current, above, width } = useContainerBreakpoint(useTemplateRef('box'))
</script>

<template>
  <div
    ref="box"
    class="flex w-full max-w-full min-w-48 resize-x items-center gap-3 overflow-hidden rounded-surface border border-border p-4 text-sm"
  >
    <VibeBadge :label="current" />
    <span class="tabular-nums">{{ Math.round(width) }} px</span>
    <span v-if="above('sm')" class="text-muted-foreground">Drag the corner to resize.</span>
  </div>
</template>
