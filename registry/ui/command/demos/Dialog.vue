<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeCommandDialog, type CommandEntry } from '@/components/vibe/command'
import { VibeShortcut } from '@/components/vibe/shortcut'

const last = ref('')
const items: CommandEntry[] = [
  { group: 'Actions', label: 'Copy link', icon: 'link', shortcut: { keys: 'L', alt: true } },
  { group: 'Actions', label: 'Download a copy', icon: 'download' },
  { group: 'Appearance', label: 'Light mode', icon: 'sun' },
  { group: 'Appearance', label: 'Dark mode', icon: 'moon', keywords: ['night'] },
]
</script>

<template>
  <div class="flex items-center gap-3">
    <VibeCommandDialog :items hotkey="J" listen @select="last = $event.label">
      <template #trigger>
        <VibeButton variant="outline" icon="search"
          >Commands <VibeShortcut keys="J" ctrl
        /></VibeButton>
      </template>
      <template #footer><VibeShortcut keys="Enter" /> runs the command</template>
    </VibeCommandDialog>
    <output class="text-sm text-muted-foreground">{{ last }}</output>
  </div>
</template>
