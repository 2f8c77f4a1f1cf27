<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { DownloadIcon, TrashIcon } from '@/components/vibe/icon'
import { VibeMenuItem } from '@/components/vibe/menu'

const files = ref(['Budget.csv', 'Roadmap.pdf', 'Logo.svg'])

function remove(file: string): void {
  files.value = files.value.filter((each) => each !== file)
}
</script>

<template>
  <ul class="max-w-sm divide-y divide-border rounded-surface border border-border text-sm">
    <li
      v-for="file in files"
      :key="file"
      class="flex items-center justify-between py-1.5 ps-4 pe-1.5"
    >
      {{ file }}
      <VibeDropdownMenu align="end">
        <template #trigger
          ><VibeButton
            variant="ghost"
            size="icon"
            icon="ellipsis"
            :aria-label="`Actions for ${file}`"
        /></template>
        <VibeMenuItem :icon="DownloadIcon">Download</VibeMenuItem>
        <VibeMenuItem :icon="TrashIcon" variant="danger" @select="remove(file)"
          >Delete</VibeMenuItem
        >
      </VibeDropdownMenu>
    </li>
  </ul>
</template>
