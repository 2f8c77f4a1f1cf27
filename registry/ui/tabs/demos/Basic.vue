<script setup lang="ts">
import { VibeTabs } from '@/components/vibe/tabs'

const items = [
  { value: 'overview', label: 'Overview' },
  { value: 'activity', label: 'Activity' },
  { value: 'audit', label: 'Audit log', disabled: true },
  { value: 'files', label: 'Files' },
]
</script>

<template>
  <VibeTabs :items label="Project" class="text-sm">
    <template #overview>Three of five milestones are done.</template>
    <template #activity>Ada moved the launch to Friday.</template>
    <template #files>Twelve files, 48 MB in all.</template>
  </VibeTabs>
</template>
