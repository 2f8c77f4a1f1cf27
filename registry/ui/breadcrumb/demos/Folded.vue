<script setup lang="ts">
import { VibeBreadcrumb } from '@/components/vibe/breadcrumb'

const folders = ['Drive', 'Company', 'Finance', 'Reports', 'Quarterly']
const items = [...folders.map((label) => ({ label, href: `#${label}` })), { label: 'Spring.pdf' }]
</script>

<template>
  <VibeBreadcrumb :items :max="3" nav-label="File path" />
</template>
