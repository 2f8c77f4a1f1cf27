<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import {
  VibeCollapsible,
  VibeCollapsibleContent,
  VibeCollapsibleTrigger,
} from '@/components/vibe/collapsible'

const isOpen = ref(true)
</script>

<template>
  <VibeCollapsible
    v-model:open="isOpen"
    class="max-w-sm rounded-surface border border-border py-2 ps-4 pe-2 text-sm"
  >
    <div class="flex items-center justify-between font-medium">
      Build 430 failed
      <VibeCollapsibleTrigger
        :as="VibeButton"
        variant="ghost"
        size="icon"
        :icon="isOpen ? 'chevron-up' : 'chevron-down'"
        aria-label="Details"
      />
    </div>
    <VibeCollapsibleContent class="pb-2 text-muted-foreground"
      >Two of 318 tests timed out.</VibeCollapsibleContent
    >
  </VibeCollapsible>
</template>
