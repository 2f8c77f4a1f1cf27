<script setup lang="ts">
import { computed } from 'vue'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibePagination } from '@/components/vibe/pagination'
import type { DataTableWord } from './labels'
import type { DataTableQuery } from './types'
import { dataTableFooterVariants } from './variants'

const props = defineProps<{
  label: string
  count: number
  selectedCount: number
  page: number
  pageSize: number | null
  pageSizes?: readonly number[] | null
  locale: string
  word: DataTableWord
}>()

const emit = defineEmits<{
  /** The page or its size changed. */
  change: [changes: Partial<DataTableQuery>]
}>()

const summary = computed(() => {
  const { count, page, pageSize, selectedCount, word } = props
  const { format } = new Intl.NumberFormat(props.locale)
  if (selectedCount > 0) return word('selected', { count: format(selectedCount) })
  if (!pageSize || count === 0) return word('count', { count: format(count) })

  const from = format((page - 1) * pageSize + 1)
  return word('range', { from, to: format(Math.min(page * pageSize, count)), count: format(count) })
})
</script>

<template>
  <div :class="dataTableFooterVariants()" data-slot="data-table-footer">
    <p class="me-auto tabular-nums">
      <bdi>{{ summary }}</bdi>
    </p>
    <template v-if="pageSize">
      <label v-if="pageSizes" class="flex items-center gap-2 whitespace-nowrap">
        <span class="max-sm:sr-only">{{ word('pageSize') }}</span>
        <VibeNativeSelect
          size="sm"
          class="w-auto"
          :model-value="pageSize"
          :options="[...new Set([...pageSizes, pageSize])].sort((a, b) => a - b)"
          @update:model-value="emit('change', { pageSize: $event })"
        />
      </label>
      <VibePagination
        compact
        size="sm"
        :model-value="page"
        :total="count"
        :page-size
        :nav-label="word('pages', { table: label })"
        @update:model-value="emit('change', { page: $event })"
      />
    </template>
  </div>
</template>
