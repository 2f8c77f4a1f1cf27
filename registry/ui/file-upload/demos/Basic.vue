<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeFileUpload } from '@/components/vibe/file-upload'

const files = ref<File[]>([])
</script>

<template>
  <VibeField label="Attachments" class="max-w-sm"
    ><VibeFileUpload v-model="files" multiple
  /></VibeField>
</template>
