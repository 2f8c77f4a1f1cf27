<script setup lang="ts" generic="Entry extends BreadcrumbEntry">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { ChevronRightIcon, EllipsisIcon, resolveIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import type { BreadcrumbEntry, VibeBreadcrumbProps } from './types'

const props = withDefaults(defineProps<VibeBreadcrumbProps<Entry>>(), { max: Infinity })

defineSlots<{
  /** A step, in place of its link. */
  item?: (props: { item: Entry; current: boolean }) => unknown
  /** What goes between steps, in place of the chevron. */
  separator?: () => unknown
}>()

const word = useLabels('breadcrumb', { nav: 'Breadcrumb', expand: 'Show the whole path' }, props)
const list = useTemplateRef<HTMLElement>('list')
const isExpanded = ref(false)

watch(
  () => props.items?.slice(-1)[0]?.label,
  () => (isExpanded.value = false),
)

/** The steps to draw. `undefined` stands for those that are folded away. */
const steps = computed(() => {
  const items = props.items ?? []
  const max = Math.max(props.max, 2)
  return isExpanded.value || items.length <= max
    ? items
    : [items[0], undefined, ...items.slice(1 - max)]
})

const isCurrent = (index: number): boolean => index === steps.value.length - 1

/** The button goes away, so focus moves on to the first link that it revealed. */
async function expand(): Promise<void> {
  isExpanded.value = true
  await nextTick()
  list.value?.querySelector<HTMLElement>('li:not(:first-child) :is(a[href], button)')?.focus()
}
</script>

<template>
  <nav
    :class="cn('vibe-breadcrumb text-control text-muted-foreground', props.class)"
    :aria-label="word('nav')"
    data-slot="breadcrumb"
  >
    <ol
      ref="list"
      class="vibe-breadcrumb-list flex flex-wrap items-center gap-x-1.5"
      data-slot="breadcrumb-list"
    >
      <li
        v-for="(item, index) in steps"
        :key="index"
        class="vibe-breadcrumb-item flex min-h-6 min-w-0 items-center gap-1.5"
        data-slot="breadcrumb-item"
      >
        <button
          v-if="!item"
          type="button"
          class="grid size-6 cursor-pointer place-items-center rounded-md hover:bg-accent-subtle hover:text-foreground focus-visible:focus-ring"
          :aria-label="word('expand')"
          @click="expand"
        >
          <EllipsisIcon class="size-4" />
        </button>
        <slot v-else name="item" :item :current="isCurrent(index)">
          <component
            :is="item.to || item.href ? VibeLink : 'span'"
            class="flex min-h-6 min-w-0 items-center gap-1.5 aria-[current=page]:font-medium aria-[current=page]:text-foreground"
            :aria-current="isCurrent(index) ? 'page' : undefined"
            v-bind="item.to || item.href ? { to: item.to, href: item.href, variant: 'muted' } : {}"
          >
            <component
              :is="resolveIcon(item.icon)"
              v-if="item.icon"
              class="size-3.5 shrink-0"
              aria-hidden="true"
            />
            <span class="truncate">{{ item.label }}</span>
          </component>
        </slot>
        <span
          v-if="!isCurrent(index)"
          class="vibe-breadcrumb-separator opacity-60"
          aria-hidden="true"
          data-slot="breadcrumb-separator"
        >
          <slot name="separator"><ChevronRightIcon class="size-3.5 rtl:-scale-x-100" /></slot>
        </span>
      </li>
    </ol>
  </nav>
</template>
