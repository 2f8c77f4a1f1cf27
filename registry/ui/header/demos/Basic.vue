<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeHeader } from '@/components/vibe/header'

const links = [
  { label: 'Product', href: '#product', active: true },
  { label: 'Pricing', href: '#pricing' },
  { label: 'Docs', href: '#docs' },
]
</script>

<template>
  <VibeHeader :links>
    <template #brand>Northwind</template>
    <template #actions><VibeButton size="sm">Get started</VibeButton></template>
  </VibeHeader>
</template>
