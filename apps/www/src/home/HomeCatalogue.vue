<script setup lang="ts">
import categories from 'virtual:site/gallery'
import { withBase } from 'vitepress'
import HomeSection from './HomeSection.vue'
</script>

<template>
  <HomeSection title="From a badge to a whole page.">
    <template #lead>
      <p>
        Take one item or all of them. Each brings only what it imports, and its page says what that
        costs.
      </p>
    </template>
    <ul class="-my-3.5 divide-y divide-border">
      <li
        v-for="{ name, title, items } in categories"
        :key="name"
        class="grid gap-x-6 gap-y-1 py-3.5 text-sm/6 sm:grid-cols-[8rem_minmax(0,1fr)]"
      >
        <h3 class="font-semibold">{{ title }}</h3>
        <ul class="flex flex-wrap gap-x-4 gap-y-0.5">
          <li v-for="item in items" :key="item.name">
            <a
              :href="withBase(`/items/${item.name}.html`)"
              class="block rounded-xs text-muted-foreground hover:text-primary-subtle-foreground hover:underline focus-visible:focus-ring"
            >
              {{ item.title }}
            </a>
          </li>
        </ul>
      </li>
    </ul>
  </HomeSection>
</template>
