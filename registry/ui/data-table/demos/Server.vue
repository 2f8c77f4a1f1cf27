<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import { VibeDataTable } from '@/components/vibe/data-table'
import type { DataTableColumn, DataTableQuery } from '@/components/vibe/data-table'

interface Order {
  id: number
  city: string
}

const cities = ['Lisbon', 'Osaka', 'Nairobi', 'Quito', 'Oslo']
const database = Array.from({ length: 48 }, (_, index) => ({
  id: 1001 + index,
  city: cities[(index * 3) % 5] ?? '',
}))

/** Stands in for an API. */
function findOrders({ search, sort, page, pageSize }: DataTableQuery): {
  rows: Order[]
  total: number
} {
  const found = database.filter(({ city }) => city.toLowerCase().includes(search.toLowerCase()))
  if (sort?.direction === 'descending') found.reverse()
  const size = pageSize ?? found.length
  return { rows: found.slice((page - 1) * size, page * size), total: found.length }
}

const columns: DataTableColumn<Order>[] = [
  { key: 'id', label: 'Order' },
  { key: 'city', label: 'Ships to', sortable: false },
]

const query = ref<DataTableQuery>({ search: '', filters: {}, sort: null, page: 1, pageSize: 4 })
const result = shallowRef(findOrders(query.value))
const loading = ref(false)

watch(query, (asked, _, onCleanup) => {
  loading.value = true
  const request = setTimeout(() => {
    result.value = findOrders(asked)
    loading.value = false
  }, 500)
  // A newer query cancels this one, so that a slow answer cannot replace a later one.
  onCleanup(() => clearTimeout(request))
})
</script>

<template>
  <VibeDataTable
    v-model:query="query"
    manual
    label="Orders"
    :rows="result.rows"
    :total="result.total"
    :columns
    row-key="id"
    :loading
    searchable
    search-label="Search cities"
  />
</template>
