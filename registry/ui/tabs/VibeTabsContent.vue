<script setup lang="ts">
import { computed } from 'vue'
import { cn } from '@/lib/cn'
import { tabIds, useTabsContext } from './context'
import type { VibeTabsContentProps } from './types'

const props = defineProps<VibeTabsContentProps>()

defineSlots<{
  /** What the panel shows. */
  default?: () => unknown
}>()

const { options, selected, id } = useTabsContext('VibeTabsContent')
const ids = computed(() => tabIds(id, props.value))
const isSelected = computed(() => selected.value === props.value)

const isRendered = computed<boolean>((wasRendered = false) => {
  if (isSelected.value || options.panels === 'eager') return true
  return options.panels === 'lazy' && wasRendered
})
</script>

<template>
  <div
    :id="ids.panel"
    role="tabpanel"
    tabindex="0"
    :class="cn('vibe-tabs-content min-w-0 grow rounded-sm focus-visible:focus-ring', props.class)"
    :aria-labelledby="ids.tab"
    :hidden="!isSelected"
    data-slot="tabs-content"
  >
    <slot v-if="isRendered" />
  </div>
</template>
