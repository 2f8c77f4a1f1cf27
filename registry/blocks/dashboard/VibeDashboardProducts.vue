<script setup lang="ts">
import { computed } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeCard } from '@/components/vibe/card'
import {
  VibeDataTable,
  type DataTableColumn,
  type DataTableQuery,
} from '@/components/vibe/data-table'
import { isLowOnStock } from './figures'
import type { DashboardFormats } from './formats'
import type { DashboardProduct } from './types'

const props = defineProps<{ products: DashboardProduct[]; formats: DashboardFormats }>()

const query = defineModel<Partial<DataTableQuery>>('query')

const columns = computed<DataTableColumn<DashboardProduct>[]>(() => [
  { key: 'name', label: 'Product' },
  {
    key: 'category',
    label: 'Category',
    filterOptions: [...new Set(props.products.map(({ category }) => category))],
  },
  { key: 'stock', label: 'Stock' },
  { key: 'sold', label: 'Sold', align: 'end', format: props.formats.count },
  { key: 'price', label: 'Price', align: 'end', format: props.formats.money },
])
</script>

<template>
  <VibeCard class="p-4">
    <VibeDataTable
      v-model:query="query"
      label="Products"
      :rows="products"
      :columns
      row-key="name"
      searchable
      size="lg"
      variant="plain"
      class="whitespace-nowrap"
    >
      <template #cell-name="{ row }"
        ><span class="font-medium">{{ row.name }}</span></template
      >
      <template #cell-stock="{ row }">
        <VibeBadge v-if="row.stock <= 0" label="Sold out" variant="danger-subtle" />
        <VibeBadge
          v-else-if="isLowOnStock(row)"
          :label="`${row.stock} left`"
          variant="warning-subtle"
        />
        <template v-else>{{ formats.count(row.stock) }} in stock</template>
      </template>
    </VibeDataTable>
  </VibeCard>
</template>
