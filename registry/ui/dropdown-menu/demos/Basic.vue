<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { CopyIcon, DownloadIcon, PencilIcon, TrashIcon } from '@/components/vibe/icon'
import { type MenuEntry } from '@/components/vibe/menu'

const items: MenuEntry[] = [
  { label: 'Rename', icon: PencilIcon, shortcut: 'F2' },
  { label: 'Duplicate', icon: CopyIcon },
  { label: 'Export', icon: DownloadIcon, items: [{ label: 'PDF' }, { label: 'Markdown' }] },
  { type: 'separator' },
  { label: 'Delete', icon: TrashIcon, variant: 'danger' },
]
</script>

<template>
  <VibeDropdownMenu :items>
    <template #trigger
      ><VibeButton variant="outline" icon="chevron-down" icon-position="right"
        >Actions</VibeButton
      ></template
    >
  </VibeDropdownMenu>
</template>
