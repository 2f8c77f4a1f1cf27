<script setup lang="ts">
import categories from 'virtual:site/gallery'
import type { GalleryItem } from '../model.ts'
import GalleryCard from './GalleryCard.vue'

const total = categories.flatMap((category) => category.items).length

/** Items with a preview, then those without, so that no row mixes tall cards with short ones. */
function shelvesOf(items: GalleryItem[]): GalleryItem[][] {
  const previewed = items.filter((item) => item.load || item.kind === 'blocks')
  const others = items.filter((item) => !previewed.includes(item))
  return [previewed, others].filter((shelf) => shelf.length > 0)
}
</script>

<template>
  <div class="site-width pt-14 pb-8">
    <h1 class="text-4xl font-semibold tracking-tight sm:text-5xl">Browse</h1>
    <p class="mt-4 max-w-2xl text-lg text-muted-foreground">
      {{ total }} items. One command copies any of them into your app, as source.
    </p>
  </div>

  <nav aria-label="Categories" class="sticky top-header z-30 border-b border-border bg-background">
    <ul class="site-width flex gap-1 overflow-x-auto py-2 [scrollbar-width:none]">
      <li v-for="{ name, title, items } in categories" :key="name" class="first:-ms-3">
        <a
          :href="`#${name}`"
          class="flex h-8 items-center gap-1.5 rounded-control px-3 text-sm font-medium hover:bg-accent-subtle focus-visible:focus-ring focus-visible:-outline-offset-2"
        >
          {{ title }}
          <span class="text-xs font-normal text-muted-foreground">{{ items.length }}</span>
        </a>
      </li>
    </ul>
  </nav>

  <div class="site-width pb-24">
    <div v-for="{ name, title, description, items } in categories" :key="name" class="mt-14">
      <h2 :id="name" class="scroll-mt-12 text-2xl font-semibold tracking-tight outline-none">
        {{ title }}
      </h2>
      <p class="mt-1 mb-6 text-muted-foreground">{{ description }}</p>
      <ul
        v-for="(shelf, at) in shelvesOf(items)"
        :key="at"
        class="mt-4 grid gap-4 sm:grid-cols-2 lg:grid-cols-3"
        :class="{ 'xl:grid-cols-4': name !== 'blocks' }"
      >
        <GalleryCard v-for="item in shelf" :key="item.name" :item :usable="name === 'overlays'" />
      </ul>
    </div>
  </div>
</template>
