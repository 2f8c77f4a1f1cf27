<script setup lang="ts">
import { onBeforeUnmount, onMounted } from 'vue'
import { mountedToasters } from './queue'
import type { VibeToasterProps } from './types'
import VibeToastRegion from './VibeToastRegion.vue'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeToasterProps>()

const self = Symbol('toaster')

onMounted(() => (mountedToasters.value = [...mountedToasters.value, self]))
onBeforeUnmount(() => {
  mountedToasters.value = mountedToasters.value.filter((toaster) => toaster !== self)
})
</script>

<template>
  <VibeToastRegion v-if="mountedToasters.slice(-1)[0] === self" v-bind="{ ...props, ...$attrs }" />
</template>
