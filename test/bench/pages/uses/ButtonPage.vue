<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <VibeButton>Save</VibeButton>
</template>
