<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useToast } from '@/composables/use-toast'

const toast = useToast()
const unread = ref(12)

function archive(): void {
  unread.value--
  toast('Message archived', { action: { label: 'Undo', onClick: () => unread.value++ } })
}
</script>

<template>
  <VibeButton variant="outline" icon="inbox" :disabled="unread === 0" @click="archive"
    >Archive one of {{ unread }}</VibeButton
  >
</template>
