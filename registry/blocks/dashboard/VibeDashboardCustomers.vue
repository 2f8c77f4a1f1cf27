<script setup lang="ts">
import { computed } from 'vue'
import { VibeCard } from '@/components/vibe/card'
import { VibeDataTable, type DataTableColumn } from '@/components/vibe/data-table'
import { customersOf, type DashboardCustomer } from './figures'
import type { DashboardFormats } from './formats'
import type { DashboardOrder } from './types'
import VibeDashboardPerson from './VibeDashboardPerson.vue'

const props = defineProps<{ orders: DashboardOrder[]; formats: DashboardFormats }>()

const customers = computed(() => customersOf(props.orders))

const columns = computed<DataTableColumn<DashboardCustomer>[]>(() => [
  { key: 'name', label: 'Customer' },
  { key: 'lastOrder', label: 'Last order', format: props.formats.day },
  { key: 'orders', label: 'Orders', align: 'end', format: props.formats.count },
  { key: 'spent', label: 'Spent', align: 'end', format: props.formats.money },
])
</script>

<template>
  <VibeCard class="p-4">
    <VibeDataTable
      label="Customers"
      :rows="customers"
      :columns
      row-key="email"
      searchable
      variant="plain"
      size="lg"
      :default-query="{ pageSize: 10 }"
      class="whitespace-nowrap"
    >
      <template #cell-name="{ row }"
        ><VibeDashboardPerson :name="row.name" :detail="row.email" compact
      /></template>
    </VibeDataTable>
  </VibeCard>
</template>
