<script setup lang="ts">
import { VibeIcon } from '@/components/vibe/icon'
</script>

<template>
  <ul class="grid gap-2 text-sm">
    <li class="flex items-center gap-2">
      <VibeIcon name="circle-check" label="Passed" class="text-success" /> Unit tests
    </li>
    <li class="flex items-center gap-2">
      <VibeIcon name="circle-alert" label="Failed" class="text-destructive" /> Type check
    </li>
  </ul>
</template>
