<script setup lang="ts">
import { ArrowDownIcon, ArrowUpIcon, ChevronsUpDownIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeTableHeadProps } from './types'
import { TableAligns, tableHeadVariants, tableSortVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTableHeadProps>(), { align: 'start', scope: 'col' })

const emit = defineEmits<{
  /** The heading of a sortable column was pressed. */
  sort: [event: MouseEvent]
}>()

defineSlots<{
  /** The heading. */
  default?: () => unknown
}>()

checkValues(props, {
  align: TableAligns,
  scope: ['col', 'row', 'colgroup', 'rowgroup'],
  sort: ['ascending', 'descending', 'none'],
})

const icons = { ascending: ArrowUpIcon, descending: ArrowDownIcon, none: ChevronsUpDownIcon }
</script>

<template>
  <th
    :scope
    :class="cn(tableHeadVariants({ align }), props.class)"
    :aria-sort="sort === 'none' ? undefined : sort"
    data-slot="table-head"
    v-bind="$attrs"
  >
    <button
      v-if="sort"
      type="button"
      :class="tableSortVariants({ reversed: align === 'end' })"
      data-slot="table-sort"
      @click="emit('sort', $event)"
    >
      <slot />
      <component
        :is="icons[sort]"
        :class="cn('size-3.5 shrink-0', sort === 'none' && 'opacity-60')"
        aria-hidden="true"
      />
    </button>
    <slot v-else />
  </th>
</template>
