<script setup lang="ts">
import { withBase } from 'vitepress'
import { onMounted, shallowRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import type { Summary } from '../model.ts'
import PageFrame from '../shared/PageFrame.vue'
import DemoCard from './DemoCard.vue'

defineProps<{ item: Summary; demo: string }>()

const widths = { Desktop: 1200, Tablet: 768, Phone: 375 }
const device = shallowRef<keyof typeof widths>('Desktop')

onMounted(() => {
  if (innerWidth < widths.Tablet) device.value = 'Phone'
})
</script>

<template>
  <DemoCard :item="item.name" :demo="{ name: demo, title: item.title }" lead>
    <template #tools>
      <div class="flex gap-2">
        <VibeToggleGroup
          v-model="device"
          :options="Object.keys(widths)"
          size="sm"
          mandatory
          aria-label="Width"
        />
        <VibeButton
          as="a"
          :href="withBase(`/preview/${item.name}.html`)"
          target="_blank"
          variant="outline"
          size="sm"
          icon="arrow-up-right"
          icon-position="right"
        >
          Open
        </VibeButton>
      </div>
    </template>
    <template #preview>
      <div data-demo class="overflow-hidden rounded-surface border border-border bg-muted">
        <PageFrame
          :block="item.name"
          :title="`${item.title} preview`"
          :width="widths[device]"
          class="h-[44rem] ring ring-border"
        />
      </div>
    </template>
  </DemoCard>
</template>
