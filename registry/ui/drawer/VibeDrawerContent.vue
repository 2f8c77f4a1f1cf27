<script setup lang="ts">
import { nextTick, shallowRef, watch } from 'vue'
import { useDialogContext } from '@/components/vibe/dialog'
import { VibeSheetContent } from '@/components/vibe/sheet'
import { useSwipeDismiss } from '@/composables/use-swipe-dismiss'
import { cn } from '@/lib/cn'
import type { VibeDrawerContentProps } from './types'
import { drawerVariants } from './variants'

const props = withDefaults(defineProps<VibeDrawerContentProps>(), { dismissible: true })

defineSlots<{
  /** A dialog's header, body and footer. */
  default?: () => unknown
}>()

const { isOpen } = useDialogContext()
const panel = shallowRef<HTMLElement>()

const { style, reset } = useSwipeDismiss(panel, {
  direction: 'down',
  disabled: () => !props.dismissible,
  async onDismiss() {
    isOpen.value = false
    await nextTick()
    // The owner has refused, perhaps to ask about unsaved changes.
    if (isOpen.value) reset()
  },
})

// It can be opened again before it has finished leaving.
watch(isOpen, (open) => open && reset())
</script>

<template>
  <VibeSheetContent
    side="bottom"
    data-slot="drawer"
    :class="cn(drawerVariants(), props.class)"
    :style
    :dismissible
    @opened="panel = $event"
    @closed="panel = undefined"
  >
    <div
      v-if="dismissible"
      class="vibe-drawer-handle absolute inset-x-0 top-0 flex h-7 cursor-grab touch-none justify-center pt-2.5 select-none"
      data-slot="drawer-handle"
      data-swipe-handle
    >
      <span class="w-10 self-start rounded-full border-2 border-input/55" />
    </div>
    <slot />
  </VibeSheetContent>
</template>
