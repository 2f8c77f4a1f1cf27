<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeLayer } from '@/components/vibe/layer'
import { floatingSurfaceVariants } from '@/components/vibe/floating-surface'

const open = ref(false)
</script>

<template>
  <VibeButton variant="outline" aria-haspopup="dialog" :aria-expanded="open" @click="open = true"
    >Show storage</VibeButton
  >
  <VibeLayer
    :open
    :class="floatingSurfaceVariants()"
    class="fixed end-4 bottom-4 p-4"
    role="dialog"
    aria-label="Storage"
    @dismiss="open = false"
  >
    4.2 GB of 10 GB used
  </VibeLayer>
</template>
