<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useToast } from '@/composables/use-toast'

const toast = useToast()
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <VibeButton
      variant="outline"
      @click="toast.error('Payment failed', { description: 'The card has expired.' })"
      >Error</VibeButton
    >
    <VibeButton variant="outline" @click="toast.warning('Storage is almost full')"
      >Warning</VibeButton
    >
    <VibeButton variant="outline" @click="toast.info('A new version is ready')">Info</VibeButton>
    <VibeButton variant="outline" @click="toast('Link copied')">Neutral</VibeButton>
  </div>
</template>
