<script setup lang="ts">
import { provide } from 'vue'
import { optionGroupKey } from './declared'
import type { VibeOptionGroupProps } from './types'

const props = defineProps<VibeOptionGroupProps>()

defineSlots<{
  /** The options. */
  default?: () => unknown
}>()

provide(optionGroupKey, () => props.label)
</script>

<template>
  <slot />
</template>
