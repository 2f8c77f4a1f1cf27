<script setup lang="ts">
import { reactive } from 'vue'
import { VibeContextMenu } from '@/components/vibe/context-menu'
import { VibeIcon, DownloadIcon } from '@/components/vibe/icon'
import { VibeMenuCheckboxItem, VibeMenuItem } from '@/components/vibe/menu'

const files = reactive([
  { name: 'Budget.csv', isStarred: true },
  { name: 'Roadmap.pdf', isStarred: false },
])
</script>

<template>
  <ul class="grid max-w-sm gap-1 text-sm">
    <VibeContextMenu v-for="file in files" :key="file.name">
      <template #trigger>
        <li
          class="flex items-center gap-2 rounded-control px-3 py-2 select-none hover:bg-accent-subtle data-[state=open]:bg-accent-subtle"
        >
          <VibeIcon :name="file.isStarred ? 'star' : 'file'" class="text-muted-foreground" />
          {{ file.name }}
        </li>
      </template>
      <VibeMenuCheckboxItem v-model="file.isStarred">Starred</VibeMenuCheckboxItem>
      <VibeMenuItem :icon="DownloadIcon">Download</VibeMenuItem>
    </VibeContextMenu>
  </ul>
</template>
