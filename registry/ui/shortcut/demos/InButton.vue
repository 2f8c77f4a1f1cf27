<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeShortcut } from '@/components/vibe/shortcut'
</script>

<template>
  <VibeButton
    variant="outline"
    icon="search"
    aria-keyshortcuts="/"
    class="w-56 justify-start pe-2 font-normal"
  >
    Search
    <VibeShortcut keys="/" class="ms-auto" aria-hidden="true" />
  </VibeButton>
</template>
