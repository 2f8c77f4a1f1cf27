<script setup lang="ts">
import { computed } from 'vue'
import { ChevronLeftIcon, ChevronRightIcon, EllipsisIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { usePagination } from '@/composables/use-pagination'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkModel, checkValues } from '@/lib/warn'
import type { VibePaginationProps } from './types'
import { paginationCellVariants, PaginationSizes } from './variants'

const props = withDefaults(defineProps<VibePaginationProps>(), {
  pageSize: 10,
  siblings: 1,
  size: 'md',
})

const emit = defineEmits<{
  /** Another page was chosen. */
  'update:modelValue': [page: number]
}>()

checkValues(props, { size: PaginationSizes })
checkModel()

const word = useLabels(
  'pagination',
  {
    nav: 'Pagination',
    previous: 'Previous page',
    next: 'Next page',
    page: 'Page {page}',
    status: 'Page {page} of {count}',
  },
  props,
)

const { page, pageCount, entries } = usePagination({
  total: () => props.total,
  pageSize: () => props.pageSize,
  siblings: () => props.siblings,
  page: () => props.modelValue,
  defaultPage: () => props.defaultValue,
  onChange: (value) => emit('update:modelValue', value),
})

const control = computed(() => (props.to ? VibeLink : 'button'))

function controlFor(target: number, label: string): Record<string, unknown> {
  const isOff = props.disabled || target < 1 || target > pageCount.value
  const isCurrent = target === page.value
  const shared = {
    'class': cn(paginationCellVariants({ size: props.size, pressable: true })),
    'aria-label': label,
    'data-slot': 'pagination-button',
    'onClick'(event: MouseEvent): void {
      // With a modifier, a link opens in another tab and this one stays on its page.
      const opensElsewhere = props.to && (event.ctrlKey || event.metaKey || event.shiftKey)
      if (!isOff && !opensElsewhere) page.value = target
    },
  }

  if (props.to) {
    const to = isOff ? undefined : props.to(target)
    return { ...shared, to, variant: 'muted', active: isCurrent, disabled: isOff }
  }
  // Not `disabled`, which would drop the focus of someone who has just pressed on to the end.
  return {
    ...shared,
    'type': 'button',
    'aria-disabled': isOff || undefined,
    'aria-current': isCurrent ? 'page' : undefined,
  }
}
</script>

<template>
  <nav
    :class="cn('vibe-pagination flex flex-wrap items-center sm:gap-1', props.class)"
    :aria-label="word('nav')"
    data-slot="pagination"
    :data-size="size"
  >
    <component :is="control" v-bind="controlFor(page - 1, word('previous'))">
      <ChevronLeftIcon class="rtl:-scale-x-100" />
    </component>
    <span :class="compact ? paginationCellVariants({ size }) : 'sr-only'" aria-live="polite">
      {{ word('status', { page, count: pageCount }) }}
    </span>
    <template v-for="entry in compact ? [] : entries" :key="entry">
      <component
        :is="control"
        v-if="typeof entry === 'number'"
        v-bind="controlFor(entry, word('page', { page: entry }))"
      >
        {{ entry }}
      </component>
      <span v-else :class="paginationCellVariants({ size })"><EllipsisIcon /></span>
    </template>
    <component :is="control" v-bind="controlFor(page + 1, word('next'))">
      <ChevronRightIcon class="rtl:-scale-x-100" />
    </component>
  </nav>
</template>
