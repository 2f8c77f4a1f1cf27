<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { useScrollLock } from '@/composables/use-scroll-lock'
import { blockPageBelow } from './block-page'
import { useDialogContext } from './context'

const { isOpen } = useDialogContext()
const backdrop = useTemplateRef('backdrop')
let unblock: (() => void) | undefined

useScrollLock(true)

onMounted(() => {
  const host = backdrop.value?.closest('[data-layer-host]')
  if (host) unblock = blockPageBelow(host)
})

onBeforeUnmount(() => unblock?.())
</script>

<template>
  <!-- The click listener is for iOS, which sends no click to an element without one. -->
  <div
    ref="backdrop"
    class="vibe-dialog-backdrop fixed inset-0 z-50 animate-fade-in touch-pinch-zoom bg-backdrop data-[state=closed]:animate-fade-out"
    data-slot="dialog-backdrop"
    :data-state="isOpen ? 'open' : 'closed'"
    @mousedown.prevent
    @click.prevent
  />
</template>
