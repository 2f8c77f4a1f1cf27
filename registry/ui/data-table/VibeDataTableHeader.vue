<script setup lang="ts">
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeTableHead, VibeTableHeader, VibeTableRow } from '@/components/vibe/table'
import type { SortDirection, TableSort } from '@/composables/use-table-sort'
import type { ColumnInfo } from './columns'
import type { DataTableWord } from './labels'
import { dataTableSelectCellVariants } from './variants'

const props = defineProps<{
  columns: ColumnInfo[]
  sort: TableSort | null
  selectable: boolean
  isAllSelected: boolean
  isPartlySelected: boolean
  hasRows: boolean
  word: DataTableWord
}>()

const emit = defineEmits<{
  /** A sortable heading was pressed. */
  sort: [key: string]
  /** The checkbox was pressed. */
  toggleAll: []
}>()

function directionOf({ key, isSortable }: ColumnInfo): SortDirection | 'none' | undefined {
  if (!isSortable) return undefined
  return props.sort?.key === key ? props.sort.direction : 'none'
}
</script>

<template>
  <VibeTableHeader>
    <VibeTableRow aria-rowindex="1">
      <VibeTableHead v-if="selectable" :class="dataTableSelectCellVariants()">
        <VibeCheckbox
          :model-value="isAllSelected"
          :indeterminate="isPartlySelected"
          :disabled="!hasRows"
          :aria-label="word('selectAll')"
          @update:model-value="emit('toggleAll')"
        />
      </VibeTableHead>
      <VibeTableHead
        v-for="column in columns"
        :key="column.key"
        :align="column.align"
        :sort="directionOf(column)"
        :style="column.width ? { width: `${column.width}px` } : undefined"
        @sort="emit('sort', column.key)"
      >
        <span :class="{ 'sr-only': column.isDisplay }">{{ column.label }}</span>
      </VibeTableHead>
    </VibeTableRow>
  </VibeTableHeader>
</template>
