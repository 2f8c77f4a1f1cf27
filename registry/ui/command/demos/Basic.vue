<script setup lang="ts">
import { VibeCommand, type CommandEntry } from '@/components/vibe/command'

const items: CommandEntry[] = [
  { group: 'Create', label: 'New project', icon: 'plus', shortcut: { keys: 'P', alt: true } },
  { group: 'Create', label: 'Import from CSV', icon: 'upload', disabled: true },
  { group: 'Create', label: 'Invite a teammate', icon: 'users' },
  { group: 'Go to', label: 'Inbox', icon: 'inbox', description: '3 unread' },
  { group: 'Go to', label: 'Settings', icon: 'settings', keywords: ['preferences'] },
]
</script>

<template>
  <VibeCommand :items class="max-w-md" />
</template>
