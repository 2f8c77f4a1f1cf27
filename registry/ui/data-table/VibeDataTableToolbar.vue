<script setup lang="ts">
import { onBeforeUnmount, shallowRef, watch } from 'vue'
import { VibeBadgeCount } from '@/components/vibe/badge'
import { buttonVariants } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { ChevronDownIcon, SearchIcon, SlidersHorizontalIcon } from '@/components/vibe/icon'
import { VibeInput } from '@/components/vibe/input'
import { VibeInputGroup, VibeInputGroupAddon } from '@/components/vibe/input-group'
import { VibeMenuCheckboxItem } from '@/components/vibe/menu'
import { cn } from '@/lib/cn'
import type { ColumnInfo } from './columns'
import type { DataTableWord } from './labels'
import type { DataTableQuery } from './types'
import { dataTableToolbarVariants } from './variants'

const props = defineProps<{
  columns: ColumnInfo[]
  query: DataTableQuery
  hiddenColumns: string[]
  searchable?: boolean
  searchDelay: number
  columnMenu?: boolean
  word: DataTableWord
}>()

const emit = defineEmits<{
  /** The search or a filter changed. */
  'change': [changes: Partial<DataTableQuery>]
  /** A column was hidden or shown. */
  'update:hiddenColumns': [keys: string[]]
}>()

defineSlots<{
  /** Further controls. */
  default?: () => unknown
}>()

const buttonClass = cn(buttonVariants({ variant: 'outline', size: 'md' }))

const draft = shallowRef(props.query.search)
let sent: string | undefined
let timer: ReturnType<typeof setTimeout> | undefined

function search(): void {
  clearTimeout(timer)
  if (draft.value === props.query.search) return
  sent = draft.value
  emit('change', { search: sent })
}

function type(text: string): void {
  draft.value = text
  clearTimeout(timer)
  timer = setTimeout(search, props.searchDelay)
}

// An owner such as a router hands a search back late, when more may have been typed.
watch(
  () => props.query.search,
  (text) => {
    if (text !== sent) draft.value = text
    sent = undefined
  },
)
onBeforeUnmount(() => clearTimeout(timer))

function flip(list: string[], value: string): string[] {
  return list.includes(value) ? list.filter((each) => each !== value) : [...list, value]
}

const keptIn = (key: string): string[] => props.query.filters[key] ?? []

function filter(key: string, value: string): void {
  const others = Object.fromEntries(
    Object.entries(props.query.filters).filter(([name]) => name !== key),
  )
  const kept = flip(keptIn(key), value)
  emit('change', { filters: kept.length > 0 ? { ...others, [key]: kept } : others })
}

/** The last column with data cannot be hidden. */
function isLastShown(column: ColumnInfo): boolean {
  return props.columns.every(
    (other) => other === column || other.isDisplay || props.hiddenColumns.includes(other.key),
  )
}
</script>

<template>
  <div :class="dataTableToolbarVariants()" data-slot="data-table-toolbar">
    <VibeInputGroup v-if="searchable" class="w-auto min-w-32 flex-1 sm:max-w-64">
      <VibeInputGroupAddon><SearchIcon aria-hidden="true" /></VibeInputGroupAddon>
      <VibeInput
        type="search"
        :model-value="draft"
        :placeholder="word('search')"
        :aria-label="word('search')"
        @update:model-value="type"
        @keydown.enter.prevent="search"
      />
    </VibeInputGroup>

    <VibeDropdownMenu
      v-for="{ key, label, filterOptions } in columns.filter(
        (each) => each.filterOptions.length > 0,
      )"
      :key
    >
      <template #trigger>
        <button type="button" :class="buttonClass" data-slot="button">
          {{ label }}
          <VibeBadgeCount v-if="keptIn(key).length > 0" :count="keptIn(key).length" />
          <ChevronDownIcon class="-me-1 size-4 text-muted-foreground" aria-hidden="true" />
        </button>
      </template>
      <VibeMenuCheckboxItem
        v-for="option in filterOptions"
        :key="option.value"
        :model-value="keptIn(key).includes(option.value)"
        @select.prevent
        @update:model-value="filter(key, option.value)"
      >
        {{ option.label }}
      </VibeMenuCheckboxItem>
    </VibeDropdownMenu>

    <div v-if="columnMenu || $slots.default" class="ms-auto flex flex-wrap items-center gap-2">
      <slot />
      <VibeDropdownMenu v-if="columnMenu" align="end">
        <template #trigger>
          <button
            type="button"
            :class="cn(buttonClass, 'max-sm:w-control max-sm:px-0')"
            data-slot="button"
          >
            <SlidersHorizontalIcon class="size-4 shrink-0" aria-hidden="true" />
            <span class="max-sm:sr-only">{{ word('columns') }}</span>
          </button>
        </template>
        <VibeMenuCheckboxItem
          v-for="column in columns.filter(({ isHideable }) => isHideable)"
          :key="column.key"
          :model-value="!hiddenColumns.includes(column.key)"
          :disabled="isLastShown(column) && !hiddenColumns.includes(column.key)"
          @select.prevent
          @update:model-value="emit('update:hiddenColumns', flip(hiddenColumns, column.key))"
        >
          {{ column.label }}
        </VibeMenuCheckboxItem>
      </VibeDropdownMenu>
    </div>
  </div>
</template>
