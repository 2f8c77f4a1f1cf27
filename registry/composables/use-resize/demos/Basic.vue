<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { useResize } from '@/composables/use-resize'

const width = ref(0)

useResize(useTemplateRef('box'), ([entry]) => (width.value = entry?.contentRect.width ?? 0))
</script>

<template>
  <p
    ref="box"
    class="w-full max-w-full min-w-48 resize-x overflow-hidden rounded-surface border border-border p-4 text-sm tabular-nums"
  >
    {{ Math.round(width) }} px wide. Drag the corner.
  </p>
</template>
