<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useModal } from '@/composables/use-modal'

const modal = useModal()
const status = ref('')

async function leave(): Promise<void> {
  const isSure = await modal.confirm({
    title: 'Leave this team?',
    description: 'You will need an invitation to come back.',
    confirmLabel: 'Leave',
  })
  status.value = isSure ? 'You left.' : 'You stayed.'
}
</script>

<template>
  <div class="flex items-center gap-3">
    <VibeButton variant="outline" icon="log-out" @click="leave">Leave team</VibeButton>
    <output class="text-sm text-muted-foreground">{{ status }}</output>
  </div>
</template>
