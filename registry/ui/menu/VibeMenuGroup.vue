<script setup lang="ts">
import { useId } from 'vue'
import { cn } from '@/lib/cn'
import type { VibeMenuGroupProps } from './types'
import VibeMenuLabel from './VibeMenuLabel.vue'

const props = defineProps<VibeMenuGroupProps>()

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()

const labelId = useId()
</script>

<template>
  <div
    :class="cn('vibe-menu-group', props.class)"
    data-slot="menu-group"
    role="group"
    :aria-labelledby="label && labelId"
  >
    <VibeMenuLabel v-if="label" :id="labelId">{{ label }}</VibeMenuLabel>
    <slot />
  </div>
</template>
