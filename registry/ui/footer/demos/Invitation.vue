<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeFooter } from '@/components/vibe/footer'

const columns = [
  {
    title: 'Elsewhere',
    links: [
      { label: 'Forum', href: 'https://example.com/forum' },
      { label: 'Blog', href: 'https://example.com/blog' },
    ],
  },
]
</script>

<template>
  <VibeFooter :columns nav-label="Community" class="bg-muted">
    <template #brand>
      <p class="font-medium text-foreground">One letter a month</p>
      <p class="mt-1 mb-3">What we shipped, and what comes next.</p>
      <VibeButton size="sm" icon="mail">Subscribe</VibeButton>
    </template>
  </VibeFooter>
</template>
