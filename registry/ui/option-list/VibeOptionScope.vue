<script setup lang="ts">
import type { FunctionalComponent } from 'vue'

defineSlots<{
  /** The `VibeOption` parts. */
  options?: () => unknown
  /** What reads the options, such as a chosen label. */
  default?: () => unknown
}>()

/** Renders its slot only once the options before it are set up, on a server and a client alike. */
const AfterOptions: FunctionalComponent = (_, { slots }) => slots.default?.()
</script>

<template>
  <span hidden><slot name="options" /></span>
  <AfterOptions><slot /></AfterOptions>
</template>
