<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeFileUpload } from '@/components/vibe/file-upload'
import { ImageIcon } from '@/components/vibe/icon'
</script>

<template>
  <VibeField label="Cover image" required class="max-w-sm">
    <VibeFileUpload accept="image/*">
      <span class="flex items-center gap-2 text-muted-foreground"
        ><ImageIcon class="size-4" aria-hidden="true" />Choose an image</span
      >
    </VibeFileUpload>
  </VibeField>
</template>
