<script setup lang="ts">
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <VibeAlertDialog
    title="Delete this project?"
    description="Its 48 files go with it. This cannot be undone."
    variant="danger"
    confirm-label="Delete"
  >
    <template #trigger
      ><VibeButton variant="outline" icon="trash">Delete project</VibeButton></template
    >
  </VibeAlertDialog>
</template>
