<script setup lang="ts">
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { CopyIcon, PencilIcon, TrashIcon } from '@/components/vibe/icon'
import { type MenuEntry } from '@/components/vibe/menu'

const items: MenuEntry[] = [
  { label: 'Copy', icon: CopyIcon },
  { label: 'Rename', icon: PencilIcon, shortcut: 'F2' },
  { type: 'separator' },
  { label: 'Delete', icon: TrashIcon, variant: 'danger' },
]
</script>

<template>
  <VibeContextMenu :items>
    <template #trigger>
      <div
        class="grid h-32 max-w-sm place-items-center rounded-surface border border-dashed border-input text-sm text-muted-foreground select-none"
      >
        Right-click or press and hold
      </div>
    </template>
  </VibeContextMenu>
</template>
