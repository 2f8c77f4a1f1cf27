<script setup lang="ts">
import { VibeFooter } from '@/components/vibe/footer'

const links = [
  { label: 'Terms', href: '#terms' },
  { label: 'Privacy', href: '#privacy' },
]
</script>

<template>
  <VibeFooter :links copyright="© Northwind" />
</template>
