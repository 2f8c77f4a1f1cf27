<script setup lang="ts">
import { VibeSwitch } from '@/components/vibe/switch'
</script>

<template>
  <VibeSwitch label="Public profile" description="Anyone with the link can see your work." />
</template>
