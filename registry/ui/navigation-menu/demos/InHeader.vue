<script setup lang="ts">
import { VibeHeader } from '@/components/vibe/header'
import { VibeNavigationMenu } from '@/components/vibe/navigation-menu'

const items = [
  {
    label: 'Recipes',
    items: [
      { label: 'Weeknight', href: '#weeknight' },
      { label: 'Baking', href: '#baking' },
    ],
  },
  { label: 'Shop', href: '#shop' },
]
</script>

<template>
  <div class="min-h-40">
    <VibeHeader>
      <template #brand>Pantry</template>
      <VibeNavigationMenu :items nav-label="Pantry" />
    </VibeHeader>
  </div>
</template>
