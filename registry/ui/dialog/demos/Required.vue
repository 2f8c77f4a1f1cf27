<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
</script>

<template>
  <VibeDialog
    title="Your session is about to end"
    description="Choose whether to stay signed in."
    size="sm"
    :dismissible="false"
  >
    <template #trigger><VibeButton variant="outline" icon="clock">Time out</VibeButton></template>
    <template #footer="{ close }">
      <VibeButton variant="outline" @click="close">Sign out</VibeButton>
      <VibeButton autofocus @click="close">Stay signed in</VibeButton>
    </template>
  </VibeDialog>
</template>
