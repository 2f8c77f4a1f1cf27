<script setup lang="ts">
import { moveFocusByKey } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { useTabsContext } from './context'
import type { VibeTabsPartProps } from './types'
import { tabsListVariants } from './variants'

const props = defineProps<VibeTabsPartProps>()

defineSlots<{
  /** The tabs. */
  default?: () => unknown
}>()

const { options } = useTabsContext('VibeTabsList')

function move(event: KeyboardEvent): void {
  const tabs = (event.currentTarget as Element).querySelectorAll<HTMLElement>('[role=tab]:enabled')
  const next = moveFocusByKey(event, tabs, options.orientation)
  next?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
  if (options.activation === 'automatic') next?.click()
}
</script>

<template>
  <div
    role="tablist"
    :class="
      cn(
        tabsListVariants({ variant: options.variant, orientation: options.orientation }),
        props.class,
      )
    "
    :aria-orientation="options.orientation"
    data-slot="tabs-list"
    @keydown="move"
  >
    <slot />
  </div>
</template>
