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

const offices = [
  { city: 'Zürich', desks: 24, taken: 21 },
  { city: 'Århus', desks: 12, taken: 5 },
  { city: 'Lisbon', desks: 40, taken: 31 },
]

const { sortedRows, directionOf, toggleSort } = useTableSort(offices, {
  locale: 'en',
  defaultValue: { key: 'city', direction: 'ascending' },
  accessors: { free: (office) => office.desks - office.taken },
})
</script>

<template>
  <VibeTable label="Offices" class="max-w-sm">
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead :sort="directionOf('city')" @sort="toggleSort('city')">City</VibeTableHead>
        <VibeTableHead :sort="directionOf('free')" align="end" @sort="toggleSort('free')"
          >Free desks</VibeTableHead
        >
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow v-for="{ city, desks, taken } in sortedRows" :key="city">
        <VibeTableCell>{{ city }}</VibeTableCell>
        <VibeTableCell align="end">{{ desks - taken }}</VibeTableCell>
      </VibeTableRow>
    </VibeTableBody>
  </VibeTable>
</template>
