<script setup lang="ts">
import { VibeTabs, VibeTabsContent, VibeTabsList, VibeTabsTrigger } from '@/components/vibe/tabs'
import CodeBlock from '../shared/CodeBlock.vue'
import DemoStage from '../shared/DemoStage.vue'
import LazyCode from './LazyCode.vue'

defineProps<{
  item: string
  demo: { name: string; title: string }
  /** The demo at the top of the page, which has no heading and more room. */
  lead?: boolean
}>()

defineSlots<{
  /** The demo. */
  default?: () => unknown
  /** In place of the whole preview. */
  preview?: () => unknown
  /** Controls beside the tabs. */
  tools?: () => unknown
}>()
</script>

<template>
  <VibeTabs default-value="preview" variant="segmented" class="gap-3">
    <div class="flex flex-wrap items-center justify-between gap-3">
      <h3 v-if="!lead" :id="`example-${demo.name}`" class="subsection-title my-0">
        {{ demo.title }}
      </h3>
      <VibeTabsList :aria-label="`${demo.title} example`" class="[--control-height:2rem]">
        <VibeTabsTrigger value="preview" class="text-[0.8125rem]">Preview</VibeTabsTrigger>
        <VibeTabsTrigger value="code" class="text-[0.8125rem]">Code</VibeTabsTrigger>
      </VibeTabsList>
      <slot name="tools" />
    </div>
    <VibeTabsContent value="preview" tabindex="-1">
      <slot name="preview">
        <DemoStage
          class="rounded-surface border border-border p-4 sm:p-10"
          :class="lead ? 'min-h-64' : 'min-h-36'"
        >
          <slot />
        </DemoStage>
      </slot>
    </VibeTabsContent>
    <VibeTabsContent value="code" tabindex="-1">
      <LazyCode v-slot="{ code }" :item>
        <CodeBlock :html="code.demos[demo.name]" class="max-h-[32rem]" />
      </LazyCode>
    </VibeTabsContent>
  </VibeTabs>
</template>
