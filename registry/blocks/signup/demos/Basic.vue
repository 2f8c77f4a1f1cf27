<script setup lang="ts">
import { VibeSignup } from '@/components/vibe/signup'
</script>

<template>
  <VibeSignup />
</template>
