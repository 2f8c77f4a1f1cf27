<script setup lang="ts">
import { ref } from 'vue'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
import { VibeDialog } from '@/components/vibe/dialog'

const isEditing = ref(false)
const isAsking = ref(false)

function setEditing(open: boolean): void {
  if (open) isEditing.value = true
  else isAsking.value = true
}
</script>

<template>
  <VibeDialog
    :open="isEditing"
    title="Edit note"
    description="You have changes that are not saved."
    @update:open="setEditing"
  >
    <template #trigger><VibeButton variant="outline" icon="pencil">Edit note</VibeButton></template>
    <template #footer>
      <VibeButton @click="isEditing = false">Save</VibeButton>
      <VibeAlertDialog
        v-model:open="isAsking"
        title="Discard your changes?"
        variant="danger"
        confirm-label="Discard"
        cancel-label="Keep editing"
        @confirm="isEditing = false"
      />
    </template>
  </VibeDialog>
</template>
