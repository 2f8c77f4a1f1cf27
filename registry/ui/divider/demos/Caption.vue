<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDivider } from '@/components/vibe/divider'
</script>

<template>
  <div class="grid max-w-xs gap-4">
    <VibeButton>Sign in with a passkey</VibeButton>
    <VibeDivider>or</VibeDivider>
    <VibeButton variant="outline">Email me a link</VibeButton>
  </div>
</template>
