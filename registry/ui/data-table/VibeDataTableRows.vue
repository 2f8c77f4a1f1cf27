<script setup lang="ts" generic="Row">
import { computed } from 'vue'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { tableCellVariants, tableRowVariants, VibeTableBody } from '@/components/vibe/table'
import type { RowKey, UseTableSelection } from '@/composables/use-table-selection'
import { cn } from '@/lib/cn'
import type { ResolvedColumn } from './columns'
import type { DataTableWord } from './labels'
import { useRowWindow } from './row-window'
import { dataTableCellVariants, dataTableSelectCellVariants } from './variants'

const props = defineProps<{
  rows: readonly Row[]
  columns: ResolvedColumn<Row>[]
  keyOf: (row: Row) => RowKey
  /** Given when rows have checkboxes. */
  selection?: UseTableSelection<Row, RowKey>
  isSelectable: (row: Row) => boolean
  /** How many rows come before these, on earlier pages. */
  offset: number
  /** Given when rows are virtual. */
  rowHeight?: number
  scrollElement?: HTMLElement | null
  word: DataTableWord
}>()

defineSlots<{
  /** One cell's content. */
  default?: (props: { row: Row; column: ResolvedColumn<Row> }) => unknown
}>()

const { slots, spaceBelow, focusedIndex } = useRowWindow<Row>(props)

// Plain elements, with classes merged once for each column: cells are what scrolling pays for.
const cellClasses = computed(() =>
  props.columns.map(({ align }) =>
    cn(tableCellVariants({ align }), dataTableCellVariants({ virtual: !!props.rowHeight })),
  ),
)
const selectCellClass = cn(tableCellVariants(), dataTableSelectCellVariants())
const rowClass = tableRowVariants()

/** A checkbox's `change` does not say which keys were held, but the `click` before it does. */
let isShiftHeld = false

function noteShift(event: MouseEvent): void {
  isShiftHeld = event.shiftKey
}

function toggle(row: Row): void {
  props.selection?.toggle(row, { range: isShiftHeld })
}

function nameOf(row: Row): string {
  const text = props.columns.find(({ isDisplay }) => !isDisplay)?.textIn(row)
  return props.word('selectRow', { row: text || props.keyOf(row) })
}
</script>

<template>
  <VibeTableBody
    :style="rowHeight && { '--table-row-height': `${rowHeight}px` }"
    @focusout="focusedIndex = undefined"
  >
    <template v-for="{ row, index, spaceAbove } in slots" :key="keyOf(row)">
      <tr v-if="spaceAbove > 0" aria-hidden="true" :style="{ height: `${spaceAbove}px` }" />
      <tr
        :class="rowClass"
        :aria-rowindex="offset + index + 2"
        data-slot="table-row"
        :data-selected="selection?.isSelected(row) || undefined"
        @focusin="focusedIndex = index"
      >
        <td v-if="selection" :class="selectCellClass" data-slot="table-cell">
          <VibeCheckbox
            :model-value="selection.isSelected(row)"
            :disabled="!isSelectable(row)"
            :aria-label="nameOf(row)"
            @click="noteShift"
            @update:model-value="toggle(row)"
          />
        </td>
        <td
          v-for="(column, at) in columns"
          :key="column.key"
          :class="cellClasses[at]"
          data-slot="table-cell"
        >
          <slot :row :column />
        </td>
      </tr>
    </template>
    <tr v-if="spaceBelow > 0" aria-hidden="true" :style="{ height: `${spaceBelow}px` }" />
  </VibeTableBody>
</template>
