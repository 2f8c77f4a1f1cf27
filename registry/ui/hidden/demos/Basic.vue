<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeHidden } from '@/components/vibe/hidden'
</script>

<template>
  <VibeButton variant="outline" size="icon" icon="bell">
    <VibeHidden>Notifications</VibeHidden>
  </VibeButton>
</template>
