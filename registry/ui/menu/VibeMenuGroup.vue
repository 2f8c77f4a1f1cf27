<script setup lang="ts">
import { useId } from 'vue'
import type { VibeMenuGroupProps } from './types'
import VibeMenuLabel from './VibeMenuLabel.vue'

defineProps<VibeMenuGroupProps>()

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()

const labelId = useId()
</script>

<template>
  <div
    class="vibe-menu-group"
    data-slot="menu-group"
    role="group"
    :aria-labelledby="label && labelId"
  >
    <VibeMenuLabel v-if="label" :id="labelId">{{ label }}</VibeMenuLabel>
    <slot />
  </div>
</template>
