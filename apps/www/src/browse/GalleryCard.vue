<script setup lang="ts">
import { withBase } from 'vitepress'
import type { GalleryItem } from '../model.ts'
import { InlineText } from '../shared/inline-text.ts'
import LazyDemo from '../shared/LazyDemo.vue'
import PageFrame from '../shared/PageFrame.vue'

defineProps<{
  item: GalleryItem
  /** Let the preview be used, where it shows little until it is. */
  usable?: boolean
}>()
</script>

<template>
  <li
    class="relative flex min-w-0 flex-col overflow-hidden rounded-surface border border-border bg-(--code-surface) transition duration-fast hover:border-input hover:shadow-raised has-[h3_a:focus-visible]:focus-ring"
  >
    <!-- Otherwise inert, so that a card is one tab stop and one link. -->
    <div
      v-if="item.load || item.kind === 'blocks'"
      :inert="!usable"
      class="isolate border-b border-border bg-background"
      :class="{ 'z-10': usable }"
    >
      <LazyDemo
        v-if="item.load"
        :load="item.load"
        class="h-48 overflow-hidden mask-b-from-90% contain-strict"
        stage-class="min-h-full p-5 [zoom:0.8]"
      />
      <PageFrame v-else :block="item.name" :title="item.title" :width="1200" class="aspect-[3/2]" />
    </div>
    <div class="px-4 py-3.5">
      <h3 class="text-sm font-semibold">
        <a
          :href="withBase(`/items/${item.name}.html`)"
          class="outline-none after:absolute after:inset-0"
        >
          {{ item.title }}
        </a>
      </h3>
      <p class="mt-1 text-[0.8125rem]/5 text-muted-foreground">
        <InlineText :text="item.description" />
      </p>
    </div>
  </li>
</template>
