<script setup lang="ts">
import { VibeMenubar, type VibeMenubarMenuProps } from '@/components/vibe/menubar'

const menus: VibeMenubarMenuProps[] = [
  {
    label: 'File',
    items: [
      { label: 'New', shortcut: 'Ctrl N' },
      { label: 'Export', items: [{ label: 'PDF' }, { label: 'Markdown' }] },
      { type: 'separator' },
      { label: 'Print', shortcut: 'Ctrl P' },
    ],
  },
  {
    label: 'Edit',
    items: [
      { label: 'Undo', shortcut: 'Ctrl Z' },
      { label: 'Redo', disabled: true },
    ],
  },
  { label: 'Table', disabled: true },
  { label: 'Help', items: [{ label: 'Shortcuts' }, { label: 'About' }] },
]
</script>

<template>
  <VibeMenubar :items="menus" aria-label="Document" />
</template>
