<script setup lang="ts">
import { AsChild } from '@/components/vibe/layer'
import { usePopoverContext } from './context'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** What the popover is placed against, instead of its trigger. */
  default?: () => unknown
}>()

const { anchor } = usePopoverContext('VibePopoverAnchor')
</script>

<template>
  <component
    :is="asChild ? AsChild : 'div'"
    :ref="(part: unknown) => (anchor = part)"
    class="vibe-popover-anchor"
    data-slot="popover-anchor"
    ><slot
  /></component>
</template>
