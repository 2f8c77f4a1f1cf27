<script setup lang="ts">
import { defineComponent, h, ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useModal } from '@/composables/use-modal'

// In an app this is a .vue file that calls `emit('close', folder)`.
const FolderList = defineComponent({
  emits: ['close'],
  setup:
    (_props, { emit }) =>
    () =>
      h(
        'div',
        { class: 'grid gap-2' },
        ['Receipts', 'Travel'].map((name) =>
          h(
            VibeButton,
            { variant: 'outline', icon: 'folder', onClick: () => emit('close', name) },
            () => name,
          ),
        ),
      ),
})

const modal = useModal()
const folder = ref('Inbox')

async function move(): Promise<void> {
  const chosen = await modal.open<string>(FolderList, { title: 'Move to', size: 'sm' })
  if (chosen) folder.value = chosen
}
</script>

<template>
  <VibeButton variant="outline" icon="folder" @click="move">In {{ folder }}</VibeButton>
</template>
