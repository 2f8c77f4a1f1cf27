<script setup lang="ts">
import { withBase } from 'vitepress'
import { badgeVariants } from '@/components/vibe/badge'
import { cn } from '@/lib/cn'
import type { ItemDetails } from '../model.ts'
import { kilobytes } from './format.ts'

defineProps<{ item: ItemDetails }>()

const chip = cn(badgeVariants({ variant: 'outline', size: 'md', pill: false }), 'font-mono')
</script>

<template>
  <dl
    class="divide-y divide-border rounded-surface border border-border text-sm/6 *:grid *:gap-x-6 *:gap-y-1 *:px-4 *:py-3 sm:*:grid-cols-[6rem_minmax(0,1fr)] [&_dd]:text-muted-foreground [&_dt]:font-medium"
  >
    <div>
      <dt>Items</dt>
      <dd class="flex flex-wrap gap-1.5">
        <a
          v-for="name in item.needs.items"
          :key="name"
          :href="withBase(`/items/${name}.html`)"
          :class="[chip, 'hover:bg-accent-subtle focus-visible:focus-ring']"
        >
          {{ name }}
        </a>
        <template v-if="item.needs.items.length === 0">None</template>
      </dd>
    </div>
    <div>
      <dt>Packages</dt>
      <dd class="flex flex-wrap gap-1.5">
        <span v-for="name in item.needs.packages" :key="name" :class="chip">{{ name }}</span>
        <template v-if="item.needs.packages.length === 0">None</template>
      </dd>
    </div>
    <div v-if="item.cost">
      <dt>Cost</dt>
      <dd>
        <b class="font-medium text-foreground">{{ kilobytes(item.cost.total) }}</b> of gzipped
        JavaScript for every export and all that it imports, without Vue.
        <template v-if="item.cost.shared">
          Of that, {{ kilobytes(item.cost.shared) }} is <code class="inline-code">cn</code>, which
          an app pays for once.
        </template>
      </dd>
    </div>
    <div>
      <dt>JSON</dt>
      <dd>
        <a :href="withBase(`/r/${item.name}.json`)" class="text-link">r/{{ item.name }}.json</a>
      </dd>
    </div>
  </dl>
</template>
