<script setup lang="ts">
import { ref } from 'vue'
import { ClockIcon, InboxIcon, StarIcon, TrashIcon } from '@/components/vibe/icon'
import { VibeList } from '@/components/vibe/list'

const folders = [
  { id: 'inbox', label: 'Inbox', icon: InboxIcon },
  { id: 'starred', label: 'Starred', icon: StarIcon },
  { id: 'snoozed', label: 'Snoozed', icon: ClockIcon },
  { id: 'bin', label: 'Bin', icon: TrashIcon, disabled: true },
]
const selected = ref(['inbox'])
</script>

<template>
  <VibeList
    v-model="selected"
    :items="folders"
    label="Move to"
    selection-mode="single"
    class="max-w-56"
  />
</template>
