<script setup lang="ts">
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'

function send(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1200))
}
</script>

<template>
  <VibeAlertDialog
    title="Send to 1,204 readers?"
    description="A letter cannot be called back."
    confirm-label="Send"
    :action="send"
  >
    <template #trigger><VibeButton icon="mail">Send newsletter</VibeButton></template>
  </VibeAlertDialog>
</template>
