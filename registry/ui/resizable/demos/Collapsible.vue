<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeResizable, VibeResizableHandle, VibeResizablePanel } from '@/components/vibe/resizable'

const size = ref(30)
</script>

<template>
  <VibeResizable class="h-40 max-w-md rounded-surface border border-border text-sm">
    <VibeResizablePanel
      v-model:size="size"
      collapsible
      :min-size="25"
      :max-size="45"
      class="grid place-items-center bg-muted"
      >Folders</VibeResizablePanel
    >
    <VibeResizableHandle />
    <VibeResizablePanel :default-size="70" class="grid place-items-center">
      <VibeButton variant="outline" size="sm" icon="panel-left" @click="size = size ? 0 : 30">
        {{ size ? 'Hide' : 'Show' }} folders
      </VibeButton>
    </VibeResizablePanel>
  </VibeResizable>
</template>
