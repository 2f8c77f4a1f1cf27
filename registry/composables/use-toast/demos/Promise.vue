<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useToast } from '@/composables/use-toast'

const toast = useToast()

function startExport(): void {
  const rows = new Promise<number>((resolve) => setTimeout(resolve, 1500, 240))
  void toast.promise(rows, {
    loading: 'Exporting orders',
    success: (count) => `Exported ${count} orders`,
    error: 'The export failed',
  })
}
</script>

<template>
  <VibeButton variant="outline" icon="download" @click="startExport">Export</VibeButton>
</template>
