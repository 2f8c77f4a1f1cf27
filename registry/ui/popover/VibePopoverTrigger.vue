<script setup lang="ts">
import { PopoverTrigger } from 'radix-vue'
import { inject, onMounted, useId, useTemplateRef } from 'vue'
import { AsChild } from '@/components/vibe/layer'
import { triggerIdKey } from './context'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()

const id = useId()
const trigger = useTemplateRef('trigger')
const triggerId = inject(triggerIdKey, undefined)

// Read back from the element, where an id of the user's may have replaced this one.
onMounted(() => {
  if (triggerId) triggerId.value = trigger.value?.$el.id
})
</script>

<template>
  <PopoverTrigger :id ref="trigger" class="vibe-popover-trigger" :as="asChild ? AsChild : 'button'"
    ><slot
  /></PopoverTrigger>
</template>
