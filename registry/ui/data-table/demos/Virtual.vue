<script setup lang="ts">
import { VibeDataTable, type DataTableColumn } from '@/components/vibe/data-table'

const paths = ['/projects', '/projects/deployments', '/teams', '/billing/invoices', '/search']
const requests = Array.from({ length: 100_000 }, (_, index) => ({
  id: index + 1,
  path: paths[(index * 7) % 5],
  duration: 20 + ((index * 37) % 480),
}))

const columns: DataTableColumn<(typeof requests)[number]>[] = [
  { key: 'id', label: 'Request', width: 112 },
  { key: 'path', label: 'Path' },
  { key: 'duration', label: 'Duration', width: 112, align: 'end', format: (time) => `${time} ms` },
]
</script>

<template>
  <VibeDataTable
    virtual
    label="Requests"
    :rows="requests"
    :columns
    row-key="id"
    size="sm"
    searchable
    selectable
    class="h-88"
  />
</template>
