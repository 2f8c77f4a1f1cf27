<script setup lang="ts">
import { VibeSelect } from '@/components/vibe/select'
</script>

<template>
  <VibeSelect :options="['Accra', 'Lisbon']" placeholder="City" />
</template>
