<script setup lang="ts">
import {
  VibeTable,
  VibeTableBody,
  VibeTableCell,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '@/components/vibe/table'

const builds = Array.from({ length: 14 }, (_, index) => ({
  id: 914 - index,
  seconds: 40 + ((index * 17) % 35),
}))
</script>

<template>
  <VibeTable label="Builds" variant="outlined" size="sm" striped sticky-header class="max-h-56">
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead>Build</VibeTableHead>
        <VibeTableHead align="end">Duration</VibeTableHead>
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow v-for="{ id, seconds } in builds" :key="id">
        <VibeTableCell>#{{ id }}</VibeTableCell>
        <VibeTableCell align="end">{{ seconds }} s</VibeTableCell>
      </VibeTableRow>
    </VibeTableBody>
  </VibeTable>
</template>
