<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { useAutoResize } from '@/composables/use-auto-resize'

const text = ref('Each new line makes this taller,\nup to six of them.')

useAutoResize(useTemplateRef<HTMLTextAreaElement>('note'), { text, maxRows: 6 })
</script>

<template>
  <textarea
    ref="note"
    v-model="text"
    rows="1"
    aria-label="Note"
    class="w-full max-w-sm resize-none rounded-control bg-muted p-3 text-sm focus-visible:focus-ring"
  />
</template>
