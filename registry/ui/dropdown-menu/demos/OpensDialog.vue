<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { UsersIcon } from '@/components/vibe/icon'

const isSharing = ref(false)
const items = [{ label: 'Share…', icon: UsersIcon, onSelect: () => (isSharing.value = true) }]
</script>

<template>
  <div>
    <VibeDropdownMenu :items>
      <template #trigger><VibeButton variant="outline">Project</VibeButton></template>
    </VibeDropdownMenu>
    <VibeDialog
      v-model:open="isSharing"
      title="Share project"
      description="Everyone at example.com will be able to open it."
    >
      <template #footer="{ close }"><VibeButton @click="close">Share</VibeButton></template>
    </VibeDialog>
  </div>
</template>
