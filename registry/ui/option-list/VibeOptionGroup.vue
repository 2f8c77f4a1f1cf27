<script setup lang="ts">
import { optionGroupContext } from './declared'
import type { VibeOptionGroupProps } from './types'

const props = defineProps<VibeOptionGroupProps>()

defineSlots<{
  /** The options. */
  default?: () => unknown
}>()

optionGroupContext.provide(() => props.label)
</script>

<template>
  <slot />
</template>
