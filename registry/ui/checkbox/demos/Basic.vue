<script setup lang="ts">
import { ref } from 'vue'
import { VibeCheckbox } from '@/components/vibe/checkbox'

const isRemembered = ref(true)
</script>

<template>
  <div class="grid gap-3">
    <VibeCheckbox v-model="isRemembered" label="Keep me signed in" />
    <VibeCheckbox label="Product news" description="One email a month. Leave at any time." />
    <VibeCheckbox label="Security alerts" default-value disabled />
  </div>
</template>
