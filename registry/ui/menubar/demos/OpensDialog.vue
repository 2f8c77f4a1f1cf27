<script setup lang="ts">
import { ref } from 'vue'
import { VibeDialog } from '@/components/vibe/dialog'
import { VibeMenuItem } from '@/components/vibe/menu'
import { VibeMenubar, VibeMenubarMenu } from '@/components/vibe/menubar'

const isAboutOpen = ref(false)
</script>

<template>
  <div>
    <VibeMenubar aria-label="Sketchpad">
      <VibeMenubarMenu label="Sketchpad">
        <VibeMenuItem @select="isAboutOpen = true">About…</VibeMenuItem>
      </VibeMenubarMenu>
      <VibeMenubarMenu label="Window" :items="[{ label: 'Minimise' }, { label: 'Full screen' }]" />
    </VibeMenubar>
    <VibeDialog
      v-model:open="isAboutOpen"
      title="Sketchpad"
      description="Version 2.4.1"
      size="sm"
    />
  </div>
</template>
