<script setup lang="ts">
import { controlVariants } from '@/components/vibe/control'
</script>

<template>
  <div class="grid w-full max-w-xs gap-3">
    <input type="time" value="09:30" aria-label="Starts at" :class="controlVariants()" />
    <input type="month" value="2030-06" aria-label="Month" :class="controlVariants()" />
  </div>
</template>
