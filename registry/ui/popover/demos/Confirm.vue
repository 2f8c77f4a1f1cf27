<script setup lang="ts">
import { ref } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibePopover } from '@/components/vibe/popover'

const isArchived = ref(false)

function archive(close: () => void): void {
  isArchived.value = true
  close()
}
</script>

<template>
  <div class="flex items-center gap-3">
    <VibePopover title="Archive this thread?" align="start">
      <template #trigger><VibeButton variant="outline">Archive</VibeButton></template>
      <template #default="{ close }">
        <p class="text-muted-foreground">It leaves the inbox and stays in search.</p>
        <div class="mt-4 flex justify-end gap-2">
          <VibeButton size="sm" variant="ghost" @click="close">Keep</VibeButton>
          <VibeButton size="sm" @click="archive(close)">Archive</VibeButton>
        </div>
      </template>
    </VibePopover>
    <VibeBadge v-if="isArchived" variant="neutral-subtle" label="Archived" />
  </div>
</template>
