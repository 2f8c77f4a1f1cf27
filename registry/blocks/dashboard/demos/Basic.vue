<script setup lang="ts">
import { VibeDashboard } from '@/components/vibe/dashboard'
</script>

<template>
  <VibeDashboard />
</template>
