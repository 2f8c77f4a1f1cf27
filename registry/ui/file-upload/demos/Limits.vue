<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeFileUpload } from '@/components/vibe/file-upload'
</script>

<template>
  <VibeField label="Receipts" class="max-w-sm"
    ><VibeFileUpload
      multiple
      accept=".png,.jpg,.pdf"
      :max-size="2_000_000"
      :max-files="3"
      description="Up to three PNG, JPG or PDF files, 2 MB each."
  /></VibeField>
</template>
