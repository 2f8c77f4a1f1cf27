<script setup lang="ts">
import { VibeHome } from '@/components/vibe/home'
</script>

<template>
  <VibeHome />
</template>
