<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibePopover } from '@/components/vibe/popover'
</script>

<template>
  <VibePopover title="Share this report">
    <template #trigger><VibeButton variant="outline" icon="link">Share</VibeButton></template>
    <p class="text-muted-foreground">Anyone with the link can read it, but not change it.</p>
    <VibeButton class="mt-4 w-full" icon="copy">Copy link</VibeButton>
  </VibePopover>
</template>
