<script setup lang="ts">
import { inject } from 'vue'
import { floatingSurfaceVariants, VibeLayer } from '@/components/vibe/layer'
import { cn } from '@/lib/cn'
import { closeMenuKey } from './context'
import type { VibeMenuSurfaceProps } from './types'

const props = defineProps<VibeMenuSurfaceProps>()

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()

const close = inject(closeMenuKey, undefined)

/** The menu is at the end of the page, so Tab would otherwise leave for the browser's toolbar. */
function closeOnTab(event: KeyboardEvent): void {
  event.preventDefault()
  close?.()
}

/** Rows take focus from the pointer. A fading menu would take it from the layer that it opened. */
function ignoreWhileClosing(event: PointerEvent): void {
  if ((event.currentTarget as HTMLElement).dataset.state === 'closed') event.stopPropagation()
}
</script>

<template>
  <VibeLayer
    :content
    :class="cn('vibe-menu min-w-48 p-1', floatingSurfaceVariants(), props.class)"
    :collision-padding="8"
    loop
    @keydown.tab="closeOnTab"
    @pointermove.capture="ignoreWhileClosing"
    @pointerleave.capture="ignoreWhileClosing"
  >
    <slot />
  </VibeLayer>
</template>
