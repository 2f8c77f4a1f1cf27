<script setup lang="ts">
import { cn } from '@/lib/cn'
import { useSidebarContext } from './state'
import type { VibeSidebarGroupProps } from './types'

const props = defineProps<VibeSidebarGroupProps>()

defineSlots<{
  /** The items. */
  default?: () => unknown
}>()

const { showsIconsOnly } = useSidebarContext()
</script>

<template>
  <div
    role="group"
    :class="cn('vibe-sidebar-group flex flex-col gap-0.5 not-first:mt-3', props.class)"
    :aria-label="label"
    data-slot="sidebar-group"
  >
    <div
      v-if="label && !showsIconsOnly"
      class="truncate px-2.5 py-1.5 text-xs font-medium text-muted-foreground"
      aria-hidden="true"
    >
      {{ label }}
    </div>
    <slot />
  </div>
</template>
