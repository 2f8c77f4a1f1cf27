<script setup lang="ts">
import { VibeNavigationMenu } from '@/components/vibe/navigation-menu'

const items = [
  { label: 'Overview', href: '#overview', active: true },
  {
    label: 'Reports',
    items: [
      { label: 'Sales', href: '#sales' },
      { label: 'Stock', href: '#stock' },
    ],
    class: 'w-44',
  },
]
</script>

<template>
  <div class="min-h-36"><VibeNavigationMenu :items :hover="false" nav-label="Shop" /></div>
</template>
