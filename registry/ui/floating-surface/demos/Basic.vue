<script setup lang="ts">
import {
  floatingSurfaceVariants,
  optionHeadingVariants,
  optionVariants,
} from '@/components/vibe/floating-surface'
</script>

<template>
  <div :class="floatingSurfaceVariants()" class="w-48 p-1">
    <p :class="optionHeadingVariants()">Sort by</p>
    <p :class="optionVariants()" data-highlighted>Newest</p>
    <p :class="optionVariants()">Oldest</p>
  </div>
</template>
