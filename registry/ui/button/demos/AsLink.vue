<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <VibeButton as="a" href="#billing" variant="outline" icon="credit-card">Go to billing</VibeButton>
</template>
