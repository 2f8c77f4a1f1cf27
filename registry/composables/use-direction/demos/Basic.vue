<script setup lang="ts">
import { useDirection } from '@/composables/use-direction'

const direction = useDirection()
</script>

<template>
  <p class="text-sm">
    This page reads {{ direction === 'rtl' ? 'right to left' : 'left to right' }}.
  </p>
</template>
