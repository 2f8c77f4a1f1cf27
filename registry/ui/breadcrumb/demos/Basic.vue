<script setup lang="ts">
import { VibeBreadcrumb } from '@/components/vibe/breadcrumb'

const items = [
  { label: 'Home', href: '#home' },
  { label: 'Projects', href: '#projects' },
  { label: 'Spring launch' },
]
</script>

<template>
  <VibeBreadcrumb :items />
</template>
