<script setup lang="ts">
import { useId } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useDisclosure } from '@/composables/use-disclosure'

const { isOpen, onToggle } = useDisclosure({ defaultOpen: true })
const panelId = useId()
</script>

<template>
  <div class="grid justify-items-start gap-3">
    <VibeButton
      variant="outline"
      :icon="isOpen ? 'chevron-up' : 'chevron-down'"
      icon-position="right"
      :aria-expanded="isOpen"
      :aria-controls="panelId"
      @click="onToggle"
    >
      Delivery details
    </VibeButton>
    <p v-show="isOpen" :id="panelId" class="text-sm text-muted-foreground">
      Orders placed before noon leave the same day.
    </p>
  </div>
</template>
