<script setup lang="ts">
import { VibeBox } from '@/components/vibe/box'
</script>

<template>
  <VibeBox
    as="blockquote"
    cite="https://example.com/handbook"
    class="max-w-sm border-s-2 border-border ps-4 text-sm"
  >
    Write the release notes first. If they are dull, so is the release.
  </VibeBox>
</template>
