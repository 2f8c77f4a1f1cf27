<script setup lang="ts">
import { AsChild } from '@/components/vibe/layer'
import { usePopoverContext } from './context'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()

const { isOpen, id, trigger } = usePopoverContext('VibePopoverTrigger')
</script>

<template>
  <component
    :is="asChild ? AsChild : 'button'"
    :id="`${id}-trigger`"
    :ref="(part: unknown) => (trigger = part)"
    class="vibe-popover-trigger"
    data-slot="popover-trigger"
    :type="asChild ? undefined : 'button'"
    aria-haspopup="dialog"
    :aria-expanded="isOpen"
    :aria-controls="isOpen ? id : undefined"
    :data-state="isOpen ? 'open' : 'closed'"
    @click="isOpen = !isOpen"
  >
    <slot />
  </component>
</template>
