<script setup lang="ts" generic="Row extends object">
import { computed, mergeProps, useTemplateRef, watch } from 'vue'
import { VibeProgress } from '@/components/vibe/progress'
import { VibeTable } from '@/components/vibe/table'
import type { RowKey } from '@/composables/use-table-selection'
import { cn } from '@/lib/cn'
import { checkModel } from '@/lib/warn'
import { useDataTableLabels } from './labels'
import { useDataTableState } from './state'
import type { DataTableQuery, VibeDataTableProps } from './types'
import { dataTableRowHeights, dataTableVariants } from './variants'
import VibeDataTableFooter from './VibeDataTableFooter.vue'
import VibeDataTableHeader from './VibeDataTableHeader.vue'
import VibeDataTableNotice from './VibeDataTableNotice.vue'
import VibeDataTableRows from './VibeDataTableRows.vue'
import VibeDataTableToolbar from './VibeDataTableToolbar.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDataTableProps<Row>>(), {
  searchDelay: 200,
  variant: 'outlined',
  size: 'md',
})

const emit = defineEmits<{
  /** The search, a filter, the sort or the page changed. */
  'update:query': [query: DataTableQuery]
  /** The selection changed. */
  'update:selected': [keys: RowKey[]]
  /** A column was hidden or shown. */
  'update:hiddenColumns': [keys: string[]]
  /** The error's button was pressed. */
  'retry': []
}>()

defineSlots<{
  /** A cell of the column with that key, in place of its text. */
  [name: `cell-${string}`]:
    ((props: { row: Row; value: unknown; text: string }) => unknown) | undefined
  /** Further controls in the toolbar, such as actions on the selection. */
  toolbar?: (props: { selected: RowKey[]; clearSelection: () => void }) => unknown
  /** Shown when there are no rows. `filtered` says whether a search or a filter is why. */
  empty?: (props: { filtered: boolean }) => unknown
  /** Shown in place of the rows while `error` is set. */
  error?: () => unknown
}>()

checkModel('v-model:selected or v-model:query')

const word = useDataTableLabels(props)
const table = useTemplateRef('table')
const root = useTemplateRef('root')

const {
  query,
  isFiltered,
  change,
  toggleSort,
  activeLocale,
  allColumns,
  shownColumns,
  hiddenKeys,
  count,
  page,
  offset,
  pageRows,
  selection,
  keyOf,
  isSelectable,
} = useDataTableState<Row>(props, word, {
  onQuery: (next) => emit('update:query', next),
  onSelected: (keys) => emit('update:selected', keys),
  onHiddenColumns: (keys) => emit('update:hiddenColumns', keys),
})
const { selectedKeys, isAllSelected, isPartlySelected } = selection

/** Why no rows show, when none do. */
const notice = computed(() => {
  if (props.error) return props.loading ? 'loading' : 'error'
  if (pageRows.value.length > 0) return undefined
  if (props.loading) return 'loading'
  return isFiltered.value ? 'noResults' : 'empty'
})

const hasTools = computed(
  () =>
    props.searchable ||
    props.columnMenu ||
    allColumns.value.some(({ filterOptions }) => filterOptions.length > 0),
)

const sortStatus = computed(() => {
  const { sort } = query.value
  const column = allColumns.value.find(({ key }) => key === sort?.key)
  return sort && column ? word(sort.direction, { column: column.label }) : word('unsorted')
})

// Fixed columns share out the room, so on a phone they need a width at which to start scrolling.
const tableStyle = computed(() => {
  if (!props.virtual) return undefined
  const width = shownColumns.value.reduce((sum, column) => sum + (column.width ?? 144), 0)
  return { tableLayout: 'fixed', minWidth: `${width + (props.selectable ? 40 : 0)}px` }
})

function recover(): void {
  // The pressed button is about to go, and would take the focus with it.
  root.value?.focus({ preventScroll: true })
  if (notice.value === 'error') emit('retry')
  else change({ search: '', filters: {} })
}

watch(
  () => JSON.stringify(query.value),
  () => table.value?.scrollElement?.scrollTo?.({ top: 0 }),
)
</script>

<template>
  <div
    ref="root"
    tabindex="-1"
    :class="cn(dataTableVariants({ virtual }), props.class)"
    data-slot="data-table"
  >
    <VibeDataTableToolbar
      v-if="hasTools || $slots.toolbar"
      v-model:hidden-columns="hiddenKeys"
      :columns="allColumns"
      :query
      :searchable
      :search-delay
      :column-menu
      :word
      @change="change"
    >
      <template v-if="$slots.toolbar" #default>
        <slot name="toolbar" :selected="selectedKeys" :clear-selection="selection.clear" />
      </template>
    </VibeDataTableToolbar>

    <div class="relative flex min-h-0">
      <VibeTable
        ref="table"
        sticky-header
        :label
        :variant
        :size
        class="@container [overflow-anchor:none]"
        :aria-rowcount="notice ? undefined : count + 1"
        :aria-busy="loading || undefined"
        v-bind="mergeProps({ style: tableStyle }, $attrs)"
      >
        <VibeDataTableHeader
          :columns="shownColumns"
          :sort="query.sort"
          :selectable="!!selectable"
          :is-all-selected
          :is-partly-selected
          :has-rows="!notice"
          :word
          @sort="toggleSort"
          @toggle-all="selection.toggleAll"
        />
        <VibeDataTableNotice
          v-if="notice"
          :state="notice"
          :column-count="shownColumns.length + (selectable ? 1 : 0)"
          :placeholder-count="Math.min(query.pageSize ?? 5, 10)"
          :reason="typeof error === 'string' ? error : undefined"
          :word
          @recover="recover"
        >
          <slot v-if="notice === 'error'" name="error" />
          <slot v-else name="empty" :filtered="isFiltered" />
        </VibeDataTableNotice>
        <VibeDataTableRows
          v-else
          v-slot="{ row, column }"
          :rows="pageRows"
          :columns="shownColumns"
          :key-of
          :selection="selectable ? selection : undefined"
          :is-selectable
          :offset
          :row-height="virtual ? (rowHeight ?? dataTableRowHeights[size]) : undefined"
          :scroll-element="table?.scrollElement"
          :word
        >
          <slot
            v-if="$slots[`cell-${column.key}`]"
            :name="`cell-${column.key}`"
            :row
            :value="column.valueIn(row)"
            :text="column.textIn(row)"
          />
          <template v-else-if="column.textIn(row)">{{ column.textIn(row) }}</template>
          <span
            v-else-if="!column.isDisplay"
            role="img"
            :aria-label="word('missing')"
            class="text-muted-foreground"
            >–</span
          >
        </VibeDataTableRows>
      </VibeTable>
      <VibeProgress
        v-if="loading && !notice"
        size="sm"
        class="absolute inset-x-px top-10 z-10 w-auto *:h-0.5"
        aria-hidden="true"
      />
    </div>

    <VibeDataTableFooter
      v-if="query.pageSize || selectable"
      :label
      :count
      :selected-count="selectedKeys.length"
      :page
      :page-size="query.pageSize"
      :page-sizes
      :locale="activeLocale"
      :word
      @change="change"
    />

    <p role="status" class="sr-only">{{ sortStatus }}</p>
    <p role="status" class="sr-only">
      {{ loading ? word('loading') : error ? '' : word('count', { count }) }}
    </p>
  </div>
</template>
