<script setup lang="ts">
import { ref } from 'vue'
import { VibeSwitch } from '@/components/vibe/switch'

const isOn = ref(true)
</script>

<template>
  <VibeSwitch v-model="isOn" label="Save automatically" />
</template>
