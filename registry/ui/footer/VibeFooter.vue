<script setup lang="ts">
import { computed } from 'vue'
import { VibeLink } from '@/components/vibe/link'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import type { VibeFooterProps } from './types'

const props = withDefaults(defineProps<VibeFooterProps>(), { columns: () => [], links: () => [] })

defineSlots<{
  /** Before the columns: a logo and a line about the site. */
  brand?: () => unknown
  /** The last line's text, in place of `copyright`. */
  default?: () => unknown
  /** Buttons at the end of the last line. */
  actions?: () => unknown
}>()

const word = useLabels('footer', { nav: 'Footer' }, props)

const groups = computed(() =>
  (props.columns ?? []).map((column) =>
    'title' in column ? { label: column.title, items: column.links } : column,
  ),
)
const lastLinks = computed(() => props.items ?? props.links ?? [])
</script>

<template>
  <footer
    :class="
      cn(
        'vibe-footer @container border-t border-border bg-background text-control text-muted-foreground',
        props.class,
      )
    "
    data-slot="footer"
  >
    <div :class="cn('mx-auto divide-y divide-border px-4 @2xl:px-6', contentClass)">
      <div v-if="$slots.brand || groups.length > 0" class="flex flex-col gap-8 py-10 @2xl:flex-row">
        <div v-if="$slots.brand" class="@2xl:w-1/3"><slot name="brand" /></div>
        <nav
          v-if="groups.length > 0"
          class="grid grow grid-cols-[repeat(auto-fit,minmax(7rem,1fr))] gap-8"
          :aria-label="word('nav')"
        >
          <div v-for="column in groups" :key="column.label">
            <h2 class="mb-2 font-medium text-foreground">{{ column.label }}</h2>
            <ul>
              <li v-for="{ label, ...link } in column.items" :key="label">
                <VibeLink variant="muted" class="inline-block py-1" v-bind="link">{{
                  label
                }}</VibeLink>
              </li>
            </ul>
          </div>
        </nav>
      </div>
      <div
        v-if="copyright || lastLinks.length > 0 || $slots.default || $slots.actions"
        class="flex flex-wrap items-center gap-x-6 gap-y-2 py-4"
      >
        <div class="grow">
          <slot>{{ copyright }}</slot>
        </div>
        <ul v-if="lastLinks.length > 0" class="flex flex-wrap gap-x-5">
          <li v-for="{ label, ...link } in lastLinks" :key="label">
            <VibeLink variant="muted" class="inline-block py-1" v-bind="link">{{ label }}</VibeLink>
          </li>
        </ul>
        <div v-if="$slots.actions" class="flex items-center gap-2"><slot name="actions" /></div>
      </div>
    </div>
  </footer>
</template>
