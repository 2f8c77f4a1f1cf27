<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeFloatingLayer } from '@/components/vibe/floating-layer'
import { elementOf } from '@/components/vibe/layer'
import { floatingSurfaceVariants } from '@/components/vibe/floating-surface'

const open = ref(false)
const button = useTemplateRef('button')
</script>

<template>
  <VibeButton
    ref="button"
    variant="outline"
    aria-haspopup="dialog"
    :aria-expanded="open"
    @click="open = !open"
    >Storage</VibeButton
  >
  <VibeFloatingLayer
    :open
    :trigger="() => elementOf(button)"
    :class="floatingSurfaceVariants()"
    class="p-4"
    :side-offset="6"
    role="dialog"
    aria-label="Storage"
    @dismiss="open = false"
  >
    4.2 GB of 10 GB used
  </VibeFloatingLayer>
</template>
