<script setup lang="ts">
import {
  VibeSidebar,
  VibeSidebarItem,
  VibeSidebarSub,
  VibeSidebarTrigger,
} from '@/components/vibe/sidebar'
</script>

<template>
  <div class="flex h-72 overflow-hidden rounded-surface border border-border">
    <VibeSidebar name="projects" nav-label="Projects">
      <VibeSidebarItem label="Overview" icon="layout-dashboard" href="#overview" />
      <VibeSidebarSub label="Projects" icon="folder">
        <VibeSidebarItem label="Spring launch" href="#spring" active />
        <VibeSidebarItem label="Website" href="#website" />
      </VibeSidebarSub>
      <VibeSidebarSub label="Starred" icon="star">
        <VibeSidebarItem label="Roadmap" href="#roadmap" />
      </VibeSidebarSub>
    </VibeSidebar>
    <div class="p-2"><VibeSidebarTrigger name="projects" /></div>
  </div>
</template>
