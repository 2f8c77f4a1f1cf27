<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
</script>

<template>
  <VibeDialog title="Publish this page?" description="It goes live at example.com/pricing.">
    <template #trigger><VibeButton variant="outline">Publish</VibeButton></template>
    <template #footer="{ close }">
      <VibeButton variant="outline" @click="close">Not yet</VibeButton>
      <VibeButton @click="close">Publish now</VibeButton>
    </template>
  </VibeDialog>
</template>
