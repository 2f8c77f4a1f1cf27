<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeHeader } from '@/components/vibe/header'
import { HeartIcon } from '@/components/vibe/icon'

const links = [
  { label: 'Recipes', href: '#recipes', active: true },
  { label: 'Shop', href: '#shop' },
]
</script>

<template>
  <VibeHeader :links nav-label="Pantry" class="max-w-sm rounded-surface border">
    <template #brand><HeartIcon class="size-4 text-primary" /> Pantry</template>
    <template #menu="{ close }"
      ><VibeButton variant="outline" class="w-full" @click="close">Sign in</VibeButton></template
    >
  </VibeHeader>
</template>
