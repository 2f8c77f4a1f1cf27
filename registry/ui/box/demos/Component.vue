<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeBox } from '@/components/vibe/box'
</script>

<template>
  <VibeBox :as="VibeBadge" variant="success-subtle">Deployed</VibeBox>
</template>
