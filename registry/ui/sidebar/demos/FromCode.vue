<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeShortcut } from '@/components/vibe/shortcut'
import {
  VibeSidebar,
  VibeSidebarGroup,
  VibeSidebarItem,
  useSidebar,
} from '@/components/vibe/sidebar'

const { isOpen, toggle } = useSidebar('outline')
</script>

<template>
  <div class="flex h-72 overflow-hidden rounded-surface border border-border">
    <div class="grow p-2">
      <VibeButton variant="ghost" :aria-expanded="isOpen" @click="toggle"
        >Outline <VibeShortcut keys="O" alt listen @pressed="toggle"
      /></VibeButton>
    </div>
    <VibeSidebar
      name="outline"
      nav-label="Outline"
      side="end"
      collapse-to="nothing"
      :remember="false"
      class="w-48"
    >
      <VibeSidebarGroup label="On this page">
        <VibeSidebarItem label="Summary" href="#summary" />
        <VibeSidebarItem label="Findings" href="#findings" />
      </VibeSidebarGroup>
    </VibeSidebar>
  </div>
</template>
