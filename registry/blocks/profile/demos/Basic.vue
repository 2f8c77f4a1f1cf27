<script setup lang="ts">
import { VibeProfile } from '@/components/vibe/profile'
</script>

<template>
  <VibeProfile />
</template>
