<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <div class="flex flex-wrap items-center gap-2">
    <VibeButton>Save changes</VibeButton>
    <VibeButton variant="secondary">Preview</VibeButton>
    <VibeButton variant="outline">Export</VibeButton>
    <VibeButton variant="ghost">Cancel</VibeButton>
    <VibeButton variant="danger">Delete</VibeButton>
    <VibeButton variant="link">Learn more</VibeButton>
  </div>
</template>
