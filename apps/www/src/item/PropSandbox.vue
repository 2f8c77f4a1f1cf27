<script setup lang="ts">
import { onErrorCaptured, shallowRef, watch, type Component } from 'vue'

const props = defineProps<{ demo: Component; controlled: object }>()

const failure = shallowRef<string>()

// A value that no app would pass can make a component throw.
onErrorCaptured((error) => {
  failure.value = error.message
  return false
})
watch(
  () => props.controlled,
  () => (failure.value = undefined),
)
</script>

<template>
  <p v-if="failure" role="status" class="text-sm text-destructive-subtle-foreground">
    These props do not work: {{ failure }}
  </p>
  <!-- Made afresh each time, since some props are read only once. -->
  <component :is="demo" v-else :key="JSON.stringify(controlled)" :controlled />
</template>
