<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { useUploadQueue } from '@/composables/use-upload-queue'

// Stands in for `uploadTo('/api/files')`.
const { uploads, add } = useUploadQueue({
  concurrency: 2,
  async upload(_, { signal, onProgress }) {
    for (let step = 1; step <= 10 && !signal.aborted; step++) {
      await new Promise((resolve) => setTimeout(resolve, 150))
      onProgress(step / 10)
    }
  },
})

const addSample = (): void => add([new File([], `scan-${uploads.value.length + 1}.pdf`)])
</script>

<template>
  <div class="grid max-w-xs gap-2 text-sm">
    <VibeButton variant="outline" class="w-fit" @click="addSample">Queue a sample file</VibeButton>
    <p v-for="{ file, status, progress } in uploads" :key="file.name" class="flex justify-between">
      {{ file.name }}
      <span class="text-muted-foreground tabular-nums"
        >{{ status }}, {{ Math.round(progress * 100) }}%</span
      >
    </p>
  </div>
</template>
