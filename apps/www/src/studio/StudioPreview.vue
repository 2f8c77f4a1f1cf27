<script setup lang="ts">
import gallery from 'virtual:site/gallery'
import { withBase } from 'vitepress'
import { VibeLink } from '@/components/vibe/link'
import { VibeTabs, VibeTabsContent, VibeTabsList, VibeTabsTrigger } from '@/components/vibe/tabs'
import LazyDemo from '../shared/LazyDemo.vue'
import ComponentShowcase from '../showcase/ComponentShowcase.vue'

// The theming demos set themes of their own.
const categories = gallery
  .filter(({ name }) => name !== 'theming')
  .map((category) => ({ ...category, items: category.items.filter((item) => item.load) }))
  .filter(({ items }) => items.length > 0)
</script>

<template>
  <VibeTabs default-value="overview" panels="unmounted" class="gap-5">
    <VibeTabsList aria-label="Preview">
      <VibeTabsTrigger value="overview">Overview</VibeTabsTrigger>
      <VibeTabsTrigger v-for="{ name, title } in categories" :key="name" :value="name">
        {{ title }}
      </VibeTabsTrigger>
    </VibeTabsList>
    <VibeTabsContent value="overview" tabindex="-1"><ComponentShowcase /></VibeTabsContent>
    <VibeTabsContent v-for="{ name, items } in categories" :key="name" :value="name" tabindex="-1">
      <ul class="grid grid-cols-1 gap-4 @3xl:grid-cols-2">
        <li
          v-for="item in items"
          :key="item.name"
          class="flex flex-col gap-3 rounded-surface border border-border bg-card p-4 text-card-foreground"
        >
          <VibeLink
            :href="withBase(`/items/${item.name}.html`)"
            variant="muted"
            class="w-fit text-xs font-medium no-underline"
          >
            {{ item.title }}
          </VibeLink>
          <LazyDemo
            v-if="item.load"
            :load="item.load"
            class="grid min-h-24 grow"
            stage-class="pb-4"
          />
        </li>
      </ul>
    </VibeTabsContent>
  </VibeTabs>
</template>
