<script setup lang="ts">
import { VibeLogin } from '@/components/vibe/login'
</script>

<template>
  <VibeLogin />
</template>
