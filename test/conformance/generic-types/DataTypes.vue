<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'
import { VibeDataTable, type DataTableColumn } from '@/components/vibe/data-table'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'
import { useTableSort } from '@/composables/use-table-sort'

const rows = [{ id: 1, name: 'Ada', score: 7 }]
type Row = (typeof rows)[number]

const columns: DataTableColumn<Row>[] = [
  { key: 'score', label: 'Score', format: (score) => score.toFixed(1) },
  { key: 'initial', label: 'Initial', value: (row) => row.name[0] },
  { key: 'actions', label: 'Actions', display: true },
  // @ts-expect-error The row has no such property.
  { key: 'nmae', label: 'Name' },
  // @ts-expect-error A name is not a number.
  { key: 'name', label: 'Name', format: (name) => name.toFixed(1) },
]

const { toggleSort } = useTableSort(rows, { accessors: { initial: (row) => row.name[0] } })
toggleSort('initial')
toggleSort('score')
// @ts-expect-error Neither a property nor an accessor.
toggleSort('nmae')
</script>

<template>
  <VibeDataTable label="People" :rows :columns row-key="id">
    <template #cell-score="{ row }">
      {{ row.score.toFixed() }}
      <!-- @vue-expect-error The slot's row is typed. -->
      {{ row.nmae }}
    </template>
  </VibeDataTable>
  <!-- @vue-expect-error The row has no such key. -->
  <VibeDataTable label="People" :rows :columns row-key="uuid" />

  <VibeChart label="Scores" :data="rows" category="name" :series="[{ key: 'score' }]" />
  <!-- @vue-expect-error The row has no such series. -->
  <VibeChart label="Scores" :data="rows" category="name" :series="[{ key: 'points' }]" />

  <VibeOverflowRow :items="rows">
    <template #item="{ item }">{{ item.name.toUpperCase() }}</template>
  </VibeOverflowRow>
  <!-- @vue-expect-error Items need an id. -->
  <VibeOverflowRow :items="[{ name: 'Ada' }]" />
</template>
