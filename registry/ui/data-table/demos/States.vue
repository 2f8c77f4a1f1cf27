<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDataTable, type DataTableColumn } from '@/components/vibe/data-table'

const states = ['Loading', 'Empty', 'Error'] as const
const state = ref<(typeof states)[number]>('Error')

const keys: { name: string; created: Date }[] = []
const columns: DataTableColumn<(typeof keys)[number]>[] = [
  { key: 'name', label: 'Name' },
  { key: 'created', label: 'Created' },
]
</script>

<template>
  <VibeDataTable
    label="API keys"
    :rows="keys"
    :columns
    row-key="name"
    :loading="state === 'Loading'"
    :error="state === 'Error' && 'The server took too long to answer.'"
    empty-label="No API keys yet"
    @retry="state = 'Loading'"
  >
    <template #toolbar>
      <VibeButton
        v-for="each in states"
        :key="each"
        size="sm"
        :variant="each === state ? 'secondary' : 'ghost'"
        :aria-pressed="each === state"
        @click="state = each"
        >{{ each }}</VibeButton
      >
    </template>
  </VibeDataTable>
</template>
