<script setup lang="ts">
import { computed, onBeforeUnmount, watch } from 'vue'
import { cn } from '@/lib/cn'
import { tabIds, useTabsContext } from './context'
import type { VibeTabsTriggerProps } from './types'
import { tabsTriggerVariants } from './variants'

const props = defineProps<VibeTabsTriggerProps>()

defineSlots<{
  /** The tab's text. */
  default?: () => unknown
}>()

const { options, selected, enabled, id } = useTabsContext('VibeTabsTrigger')
const ids = computed(() => tabIds(id, props.value))

watch(
  () => (props.disabled ? undefined : props.value),
  (value, previous) => {
    if (previous !== undefined) enabled.delete(previous)
    if (value !== undefined) enabled.add(value)
  },
  { immediate: true },
)
onBeforeUnmount(() => enabled.delete(props.value))

/** If the chosen tab is gone or disabled, another keeps the list within reach of Tab. */
const tabStop = computed(() =>
  selected.value !== undefined && enabled.has(selected.value) ? selected.value : [...enabled][0],
)
</script>

<template>
  <button
    :id="ids.tab"
    type="button"
    role="tab"
    :class="
      cn(
        tabsTriggerVariants({ variant: options.variant, orientation: options.orientation }),
        props.class,
      )
    "
    :aria-selected="selected === value"
    :aria-controls="ids.panel"
    :tabindex="tabStop === value ? 0 : -1"
    :disabled
    data-slot="tabs-trigger"
    @click="selected = value"
  >
    <slot />
  </button>
</template>
