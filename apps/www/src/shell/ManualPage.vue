<script setup lang="ts">
import { withBase } from 'vitepress'
import type { Heading } from '../model.ts'
import { InlineText } from '../shared/inline-text.ts'
import { pages, usePagePath } from './navigation.ts'
import PageOutline from './PageOutline.vue'

defineProps<{
  section: string
  title: string
  description?: string
  headings: Heading[]
  /** Use the outline's column for the content. */
  wide?: boolean
}>()

// Read once: each page has an instance of its own.
const path = usePagePath().value
const position = pages.findIndex((page) => page.path === path)
const neighbours = { Previous: pages[position - 1], Next: pages[position + 1] }
</script>

<template>
  <div class="flex justify-center gap-12">
    <article class="min-w-0 grow pt-10 pb-16" :class="{ 'max-w-[52rem]': !wide }">
      <div class="flex items-center justify-between text-sm">
        <p class="font-medium text-primary-subtle-foreground">{{ section }}</p>
        <a
          :href="withBase(path.replace(/html$/, 'md'))"
          class="vp-raw rounded-xs text-[0.8125rem] text-muted-foreground hover:text-foreground focus-visible:focus-ring"
        >
          View as Markdown
        </a>
      </div>
      <h1 class="mt-2 text-3xl font-semibold tracking-tight wrap-anywhere sm:text-4xl">
        {{ title }}
      </h1>
      <p v-if="description" class="mt-3 text-lg text-pretty text-muted-foreground">
        <InlineText :text="description" />
      </p>

      <slot />

      <nav aria-label="Previous and next page" class="mt-16 grid grid-cols-2 gap-3">
        <template v-for="(page, direction) in neighbours" :key="direction">
          <a
            v-if="page"
            :href="withBase(page.path)"
            class="rounded-surface border border-border px-4 py-3 transition-colors duration-fast hover:border-input focus-visible:focus-ring"
            :class="{ 'col-start-2 text-end': direction === 'Next' }"
          >
            <span class="block text-xs text-muted-foreground">{{ direction }}</span>
            <span class="mt-0.5 block truncate text-sm font-medium">{{ page.title }}</span>
          </a>
        </template>
      </nav>
    </article>

    <PageOutline
      v-if="!wide && headings.length > 0"
      :headings
      class="sticky top-header max-h-[calc(100dvh-var(--spacing-header))] w-48 shrink-0 self-start overflow-y-auto py-10 [scrollbar-width:thin] max-xl:hidden"
    />
  </div>
</template>
