<script setup lang="ts">
import {
  VibeTable,
  VibeTableBody,
  VibeTableCell,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '@/components/vibe/table'
import { useTableSort } from '@/composables/use-table-sort'

const pages = [
  { path: '/pricing', views: 820 },
  { path: '/docs', views: 964 },
  { path: '/blog', views: 311 },
]
const { sortedRows, directionOf, toggleSort } = useTableSort(pages, {
  defaultValue: { key: 'views', direction: 'descending' },
})
</script>

<template>
  <VibeTable label="Top pages">
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead :sort="directionOf('path')" @sort="toggleSort('path')">Page</VibeTableHead>
        <VibeTableHead :sort="directionOf('views')" align="end" @sort="toggleSort('views')"
          >Views</VibeTableHead
        >
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow v-for="{ path, views } in sortedRows" :key="path">
        <VibeTableCell>{{ path }}</VibeTableCell>
        <VibeTableCell align="end">{{ views }}</VibeTableCell>
      </VibeTableRow>
    </VibeTableBody>
  </VibeTable>
</template>
