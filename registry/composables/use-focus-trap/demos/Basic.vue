<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useDisclosure } from '@/composables/use-disclosure'
import { useFocusTrap } from '@/composables/use-focus-trap'

const { isOpen, onOpen, onClose } = useDisclosure()

useFocusTrap(useTemplateRef('panel'), { onEscape: onClose })
</script>

<template>
  <div class="grid justify-items-start gap-3">
    <VibeButton variant="outline" @click="onOpen">Discard draft</VibeButton>
    <div
      v-if="isOpen"
      ref="panel"
      role="group"
      aria-label="Discard this draft?"
      class="flex flex-wrap items-center gap-2 rounded-surface border border-border bg-card p-3"
    >
      <p class="px-1 text-sm">This cannot be undone.</p>
      <VibeButton variant="ghost" size="sm" @click="onClose">Keep</VibeButton>
      <VibeButton variant="danger" size="sm" @click="onClose">Discard</VibeButton>
    </div>
  </div>
</template>
