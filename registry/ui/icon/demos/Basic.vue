<script setup lang="ts">
import { VibeIcon, type IconName } from '@/components/vibe/icon'

const names: IconName[] = ['house', 'search', 'bell', 'calendar', 'mail', 'folder', 'settings']
</script>

<template>
  <div class="flex flex-wrap gap-4">
    <VibeIcon v-for="name in names" :key="name" :name size="lg" />
  </div>
</template>
