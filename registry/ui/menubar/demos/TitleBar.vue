<script setup lang="ts">
import { ImageIcon, LinkIcon, MailIcon, UsersIcon } from '@/components/vibe/icon'
import { VibeMenubar } from '@/components/vibe/menubar'

const menus = [
  {
    label: 'Insert',
    items: [
      { label: 'Image', icon: ImageIcon },
      { label: 'Link', icon: LinkIcon },
    ],
  },
  {
    label: 'Share',
    items: [
      { label: 'Invite', icon: UsersIcon },
      { label: 'Send a copy', icon: MailIcon },
    ],
  },
]
</script>

<template>
  <div class="flex items-center gap-3 border-b border-border pb-2">
    <p class="text-sm font-semibold">Notes</p>
    <VibeMenubar :items="menus" aria-label="Notes" class="border-0" />
  </div>
</template>
