<script setup lang="ts">
import { useId } from 'vue'
import { VibeHidden } from '@/components/vibe/hidden'

const contentId = useId()
</script>

<template>
  <div class="relative max-w-sm rounded-surface border border-border p-4 text-sm">
    <VibeHidden
      as="a"
      :href="`#${contentId}`"
      focusable
      class="absolute start-2 top-2 rounded-button bg-primary px-3 py-2 font-medium text-primary-foreground"
    >
      Skip to content
    </VibeHidden>
    <p :id="contentId" tabindex="-1">Tab into this box to show its skip link.</p>
  </div>
</template>
