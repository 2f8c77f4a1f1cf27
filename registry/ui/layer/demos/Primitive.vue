<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeLayer, floatingSurfaceVariants } from '@/components/vibe/layer'

import { PopoverContent, PopoverRoot, PopoverTrigger } from 'radix-vue'
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child><VibeButton variant="outline">Storage</VibeButton></PopoverTrigger>
    <VibeLayer
      :content="PopoverContent"
      :class="floatingSurfaceVariants()"
      class="p-4"
      :side-offset="6"
      aria-label="Storage"
    >
      4.2 GB of 10 GB used
    </VibeLayer>
  </PopoverRoot>
</template>
