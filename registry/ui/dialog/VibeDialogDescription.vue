<script setup lang="ts">
import { onBeforeUnmount } from 'vue'
import { cn } from '@/lib/cn'
import { useDialogContext } from './context'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** What screen readers read after the title. */
  default?: () => unknown
}>()

const { hasDescription, id } = useDialogContext('VibeDialogDescription')
hasDescription.value = true
onBeforeUnmount(() => (hasDescription.value = false))
</script>

<template>
  <p
    :id="`${id}-description`"
    :class="cn('vibe-dialog-description text-muted-foreground', props.class)"
    data-slot="dialog-description"
  >
    <slot />
  </p>
</template>
