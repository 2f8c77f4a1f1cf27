<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { InboxIcon, MailIcon } from '@/components/vibe/icon'

const items = [
  { label: 'Forward', icon: MailIcon },
  { label: 'Archive', icon: InboxIcon },
]
</script>

<template>
  <VibeContextMenu :items>
    <template #trigger>
      <div
        tabindex="-1"
        class="flex max-w-sm items-center justify-between rounded-surface border border-border py-2 ps-4 pe-2 text-sm"
      >
        Lunch on Friday?
        <VibeDropdownMenu :items align="end">
          <template #trigger
            ><VibeButton variant="ghost" size="icon" icon="ellipsis" aria-label="Message actions"
          /></template>
        </VibeDropdownMenu>
      </div>
    </template>
  </VibeContextMenu>
</template>
