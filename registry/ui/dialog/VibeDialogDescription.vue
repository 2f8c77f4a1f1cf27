<script setup lang="ts">
import { DialogDescription } from 'radix-vue'
import { onBeforeUnmount } from 'vue'
import { cn } from '@/lib/cn'
import { useDialogContext } from './context'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** What screen readers read after the title. */
  default?: () => unknown
}>()

const { hasDescription } = useDialogContext()
hasDescription.value = true
onBeforeUnmount(() => (hasDescription.value = false))
</script>

<template>
  <DialogDescription :class="cn('vibe-dialog-description text-muted-foreground', props.class)">
    <slot />
  </DialogDescription>
</template>
