<script setup lang="ts">
import { buttonVariants } from '@/components/vibe/button'
import { PanelLeftIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { useSidebar } from './state'
import type { VibeSidebarTriggerProps } from './types'

const props = withDefaults(defineProps<VibeSidebarTriggerProps>(), { name: 'main' })

defineSlots<{
  /** An icon in place of the usual one. */
  default?: () => unknown
}>()

const word = useLabels('sidebar', { toggle: 'Toggle sidebar' }, props)
const { isOpen, isPhone, toggle } = useSidebar(props.name)
</script>

<template>
  <button
    type="button"
    :class="
      cn('vibe-sidebar-trigger', buttonVariants({ variant: 'ghost', size: 'icon' }), props.class)
    "
    :aria-label="word('toggle')"
    :aria-expanded="isOpen"
    :aria-haspopup="isPhone ? 'dialog' : undefined"
    data-slot="sidebar-trigger"
    @click="toggle"
  >
    <slot><PanelLeftIcon class="size-4 rtl:-scale-x-100" /></slot>
  </button>
</template>
