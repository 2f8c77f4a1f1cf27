<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeFileUpload } from '@/components/vibe/file-upload'
import type { Uploader } from '@/composables/use-upload-queue'

const files = ref<File[]>([])
const tried = new WeakSet<File>()

// Stands in for `uploadTo('/api/files')`. A ZIP file fails the first time.
const upload: Uploader = async (file, { signal, onProgress }) => {
  for (let step = 1; step <= 20 && !signal.aborted; step++) {
    await new Promise((resolve) => setTimeout(resolve, 100))
    onProgress(step / 20)
  }
  if (!file.name.endsWith('.zip') || tried.has(file)) return
  tried.add(file)
  throw new Error('Sample failure')
}

function addSamples(): void {
  files.value = ['brief.pdf', 'photos.zip'].map((name) => new File([new Uint8Array(480_000)], name))
}
</script>

<template>
  <div class="grid max-w-sm gap-3">
    <VibeFileUpload v-model="files" multiple :upload />
    <VibeButton variant="outline" size="sm" class="w-fit" @click="addSamples"
      >Add sample files</VibeButton
    >
  </div>
</template>
