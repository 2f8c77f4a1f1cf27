<script setup lang="ts">
import { ref } from 'vue'
import { BoldIcon } from '@/components/vibe/icon'
import { VibeToggle } from '@/components/vibe/toggle'

const isBold = ref(true)
</script>

<template>
  <VibeToggle v-model="isBold" square aria-label="Bold"><BoldIcon aria-hidden="true" /></VibeToggle>
</template>
