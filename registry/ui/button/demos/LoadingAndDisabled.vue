<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'

const isSaving = ref(false)

function save(): void {
  isSaving.value = true
  setTimeout(() => (isSaving.value = false), 1500)
}
</script>

<template>
  <div class="flex flex-wrap items-center gap-2">
    <VibeButton :loading="isSaving" icon="check" @click="save">Save</VibeButton>
    <VibeButton variant="outline" loading>Uploading</VibeButton>
    <VibeButton disabled>Publish</VibeButton>
  </div>
</template>
