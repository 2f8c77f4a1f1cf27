<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDialogHeader, VibeDialogTitle, VibeDialogTrigger } from '@/components/vibe/dialog'
import { VibeDrawer, VibeDrawerContent } from '@/components/vibe/drawer'

const actions = [
  { icon: 'link', label: 'Copy link' },
  { icon: 'mail', label: 'Send by mail' },
  { icon: 'download', label: 'Save to files' },
] as const
</script>

<template>
  <VibeDrawer v-slot="{ close }">
    <VibeDialogTrigger as-child
      ><VibeButton variant="outline" icon="upload">Share</VibeButton></VibeDialogTrigger
    >
    <VibeDrawerContent class="gap-3">
      <VibeDialogHeader><VibeDialogTitle>Share photo</VibeDialogTitle></VibeDialogHeader>
      <div class="-mx-3 grid">
        <VibeButton
          v-for="{ icon, label } in actions"
          :key="icon"
          variant="ghost"
          :icon
          class="h-control-lg justify-start px-3"
          @click="close"
          >{{ label }}</VibeButton
        >
      </div>
    </VibeDrawerContent>
  </VibeDrawer>
</template>
