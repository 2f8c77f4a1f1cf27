<script setup lang="ts">
import { ref, useTemplateRef, watchPostEffect } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { addLayer, listenForDismissal, usePresence } from '@/lib/layer-stack'

const isOpen = ref(false)
const box = useTemplateRef<HTMLElement>('box')
const isPresent = usePresence(isOpen, useTemplateRef<HTMLElement>('note'))

function close(): void {
  isOpen.value = false
}

watchPostEffect((onCleanup) => {
  if (!isOpen.value || !box.value) return
  const layer = { host: box.value, openers: [] }
  onCleanup(addLayer(layer))
  onCleanup(listenForDismissal(layer, { inside: [box.value], onEscape: close, onOutside: close }))
})
</script>

<template>
  <div ref="box" class="flex w-fit flex-wrap items-center gap-3 text-sm">
    <VibeButton variant="outline" :aria-expanded="isOpen" @click="isOpen = !isOpen"
      >Hint</VibeButton
    >
    <p v-if="isPresent" ref="note" :class="isOpen ? 'animate-fade-in' : 'animate-fade-out'">
      Press Escape, or anywhere outside.
    </p>
  </div>
</template>
