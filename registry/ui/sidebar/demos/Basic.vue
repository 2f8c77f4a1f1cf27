<script setup lang="ts">
import {
  VibeSidebar,
  VibeSidebarGroup,
  VibeSidebarItem,
  VibeSidebarTrigger,
} from '@/components/vibe/sidebar'
</script>

<template>
  <div class="flex h-96 overflow-hidden rounded-surface border border-border">
    <VibeSidebar name="workspace" nav-label="Workspace">
      <VibeSidebarItem label="Home" icon="house" href="#home" active />
      <VibeSidebarItem label="Inbox" icon="inbox" href="#inbox" :badge="12" />
      <VibeSidebarGroup label="Company">
        <VibeSidebarItem label="People" icon="users" href="#people" />
        <VibeSidebarItem label="Calendar" icon="calendar" href="#calendar" />
        <VibeSidebarItem label="Billing" icon="credit-card" href="#billing" disabled />
      </VibeSidebarGroup>
      <template #footer
        ><VibeSidebarItem label="Settings" icon="settings" href="#settings"
      /></template>
    </VibeSidebar>
    <div class="p-2"><VibeSidebarTrigger name="workspace" /></div>
  </div>
</template>
