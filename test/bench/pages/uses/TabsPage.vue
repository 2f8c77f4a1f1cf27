<script setup lang="ts">
import { VibeTabs } from '@/components/vibe/tabs'
</script>

<template>
  <VibeTabs :items="[{ value: 'one', label: 'One' }]" />
</template>
