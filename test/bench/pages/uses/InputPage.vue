<script setup lang="ts">
import { VibeInput } from '@/components/vibe/input'
</script>

<template>
  <VibeInput placeholder="Name" />
</template>
