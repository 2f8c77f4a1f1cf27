<script setup lang="ts">
import { computed, ref } from 'vue'
import { buttonVariants } from '@/components/vibe/button'
import { MenuIcon } from '@/components/vibe/icon'
import { VibeLink } from '@/components/vibe/link'
import { VibeSheet } from '@/components/vibe/sheet'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import type { VibeHeaderProps } from './types'
import { headerLinkVariants, headerVariants } from './variants'

const props = withDefaults(defineProps<VibeHeaderProps>(), { links: () => [] })

defineSlots<{
  /** The logo or name, at the start. */
  brand?: () => unknown
  /** After the links, at every width: a search field or a navigation menu. */
  default?: () => unknown
  /** Buttons at the end, at every width. */
  actions?: () => unknown
  /** More for the sheet, under the links. */
  menu?: (props: { close: () => void }) => unknown
}>()

const word = useLabels('header', { nav: 'Main', menu: 'Menu' }, props)
const entries = computed(() => props.items ?? props.links ?? [])
const isMenuOpen = ref(false)

function close(): void {
  isMenuOpen.value = false
}
</script>

<template>
  <header
    :class="cn(headerVariants({ sticky }), props.class)"
    data-slot="header"
    :data-sticky="sticky || undefined"
  >
    <div
      :class="cn('mx-auto flex h-14 items-center gap-2 px-4 @2xl:gap-6 @2xl:px-6', contentClass)"
    >
      <div
        v-if="$slots.brand"
        class="flex min-w-0 items-center gap-2 font-semibold whitespace-nowrap"
      >
        <slot name="brand" />
      </div>
      <nav v-if="entries.length > 0" class="hidden gap-1 @2xl:flex" :aria-label="word('nav')">
        <VibeLink
          v-for="{ label, ...link } in entries"
          :key="label"
          variant="muted"
          :class="headerLinkVariants({ inSheet: false })"
          data-slot="header-link"
          v-bind="link"
          >{{ label }}</VibeLink
        >
      </nav>
      <slot />
      <div class="ms-auto flex shrink-0 items-center gap-2">
        <slot name="actions" />
        <VibeSheet
          v-if="entries.length > 0 || $slots.menu"
          v-model:open="isMenuOpen"
          :title="word('menu')"
          class="w-72"
        >
          <template #trigger>
            <button
              type="button"
              :class="cn(buttonVariants({ variant: 'ghost', size: 'icon' }), '-me-2 @2xl:hidden')"
              :aria-label="word('menu')"
              data-slot="button"
            >
              <MenuIcon class="size-5" />
            </button>
          </template>
          <nav v-if="entries.length > 0" class="-mx-3 mb-4 grid gap-1" :aria-label="word('nav')">
            <VibeLink
              v-for="{ label, ...link } in entries"
              :key="label"
              variant="muted"
              :class="headerLinkVariants({ inSheet: true })"
              data-slot="header-link"
              v-bind="link"
              @click="close"
              >{{ label }}</VibeLink
            >
          </nav>
          <slot name="menu" :close />
        </VibeSheet>
      </div>
    </div>
  </header>
</template>
