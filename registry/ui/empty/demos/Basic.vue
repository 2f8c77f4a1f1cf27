<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeEmpty } from '@/components/vibe/empty'
import { FolderIcon } from '@/components/vibe/icon'
</script>

<template>
  <VibeEmpty
    :icon="FolderIcon"
    title="No projects yet"
    description="Start from a template, or import a repository that you already have."
  >
    <template #actions>
      <VibeButton icon="plus">New project</VibeButton>
      <VibeButton variant="outline">Import</VibeButton>
    </template>
  </VibeEmpty>
</template>
