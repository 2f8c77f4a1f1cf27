<script setup lang="ts">
import { VibeCheckbox } from '@/components/vibe/checkbox'
</script>

<template>
  <VibeCheckbox label="Agree" />
</template>
