<script setup lang="ts">
import { VibeDot } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'

defineProps<{ isDirty: boolean; isSubmitting: boolean }>()
</script>

<template>
  <div
    class="flex items-center gap-2 rounded-surface border border-border p-2.5 ps-4"
    :class="isDirty ? 'sticky bottom-4 z-10 bg-popover shadow-overlay' : 'bg-card'"
  >
    <p
      role="status"
      class="flex grow items-center gap-2.5 text-sm"
      :class="isDirty ? 'font-medium' : 'text-muted-foreground'"
    >
      <VibeDot :variant="isDirty ? 'warning' : 'success'" />
      {{ isDirty ? 'Not saved' : 'Up to date' }}
    </p>
    <VibeButton type="reset" variant="ghost" :disabled="isSubmitting">Discard</VibeButton>
    <VibeButton type="submit" :loading="isSubmitting">Save</VibeButton>
  </div>
</template>
