<script setup lang="ts">
import { useCollapsibleContext } from './context'
import type { VibeCollapsibleTriggerProps } from './types'

withDefaults(defineProps<VibeCollapsibleTriggerProps>(), { as: 'button' })

defineSlots<{
  /** The button's text. */
  default?: () => unknown
}>()

const { isOpen, isDisabled, contentId } = useCollapsibleContext('VibeCollapsibleTrigger')
</script>

<template>
  <component
    :is="as"
    type="button"
    class="vibe-collapsible-trigger"
    :aria-expanded="isOpen"
    :aria-controls="contentId"
    :disabled="isDisabled"
    data-slot="collapsible-trigger"
    @click="isOpen = !isOpen"
  >
    <slot />
  </component>
</template>
