<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeToaster, ToastPositions, type ToastPosition } from '@/components/vibe/toast'
import { useToast } from '@/composables/use-toast'

const toast = useToast()
const position = ref<ToastPosition>('bottom-end')

function showAt(place: ToastPosition): void {
  position.value = place
  toast.info(`Toasts now appear at ${place}`, { id: 'position' })
}
</script>

<template>
  <div class="grid max-w-sm grid-cols-3 gap-2">
    <VibeButton
      v-for="place in ToastPositions"
      :key="place"
      size="sm"
      variant="outline"
      @click="showAt(place)"
      >{{ place }}</VibeButton
    >
    <VibeToaster :position />
  </div>
</template>
