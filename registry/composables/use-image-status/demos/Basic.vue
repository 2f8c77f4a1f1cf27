<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useImageStatus } from '@/composables/use-image-status'

const src = 'data:image/png,not-a-picture'
const status = useImageStatus(useTemplateRef('logo'), src)
</script>

<template>
  <p v-if="status === 'error'" class="font-semibold">Example Inc.</p>
  <img v-else ref="logo" :src alt="Example Inc." class="h-6" />
</template>
