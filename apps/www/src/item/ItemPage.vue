<script setup lang="ts">
import type { Component } from 'vue'
import { VibeBadge, VibeBadgeGroup } from '@/components/vibe/badge'
import type { Heading, ItemDetails } from '../model.ts'
import CodeBlock from '../shared/CodeBlock.vue'
import ProseText from '../shared/ProseText.vue'
import ManualPage from '../shell/ManualPage.vue'
import ApiReference from './ApiReference.vue'
import BlockFrame from './BlockFrame.vue'
import DemoCard from './DemoCard.vue'
import { counted, kilobytes } from './format.ts'
import InstallSteps from './InstallSteps.vue'
import ItemNeeds from './ItemNeeds.vue'
import PropPlayground from './PropPlayground.vue'
import SourceFiles from './SourceFiles.vue'

const { item } = defineProps<{
  item: ItemDetails
  demos: Record<string, Component>
  /** The demo that the playground drives. */
  sandbox?: Component
}>()

const [lead, ...examples] = item.demos
const exported = [...item.api.components, ...item.api.functions]

function section(title: string, isShown = true): Heading[] {
  return isShown ? [{ id: title.toLowerCase(), title, level: 2 }] : []
}

const headings: Heading[] = [
  ...section('Install'),
  ...section('Usage'),
  ...item.readme.headings,
  ...section('Examples', examples.length > 0),
  ...examples.map(({ name, title }) => ({ id: `example-${name}`, title, level: 3 })),
  ...section('Playground', !!item.playground),
  ...section('API', exported.length > 0),
  ...exported.map(({ name }) => ({ id: name, title: name, level: 3 })),
  ...section('Source'),
  ...section('Dependencies'),
]
</script>

<template>
  <ManualPage
    :section="item.category"
    :title="item.title"
    :description="item.description"
    :headings
    :wide="item.kind === 'blocks'"
  >
    <VibeBadgeGroup label="At a glance" class="mt-5 mb-8">
      <VibeBadge v-if="item.cost" :label="`${kilobytes(item.cost.total)} gzipped`" />
      <VibeBadge variant="outline" :label="counted(item.fileCount, 'file')" />
      <VibeBadge variant="outline" :label="counted(item.needs.packages.length, 'package')" />
      <span v-if="item.aliases.length > 0" class="ms-1.5 text-xs text-muted-foreground">
        Also known as {{ item.aliases.join(', ') }}
      </span>
    </VibeBadgeGroup>

    <BlockFrame v-if="lead && item.kind === 'blocks'" :item :demo="lead.name" />
    <DemoCard v-else-if="lead" :item="item.name" :demo="lead" lead>
      <component :is="demos[lead.name]" />
    </DemoCard>

    <h2 id="install" class="section-title">Install</h2>
    <InstallSteps :item />

    <h2 id="usage" class="section-title">Usage</h2>
    <CodeBlock v-if="item.importLine" :html="item.importLine" copy-label="Copy import" wrap />
    <ProseText :html="item.readme.html" />

    <h2 v-if="examples.length > 0" id="examples" class="section-title">Examples</h2>
    <DemoCard
      v-for="demo in examples"
      :key="demo.name"
      :item="item.name"
      :demo
      class="not-[h2+*]:mt-10"
    >
      <component :is="demos[demo.name]" />
    </DemoCard>

    <template v-if="item.playground && sandbox">
      <h2 id="playground" class="section-title">Playground</h2>
      <PropPlayground :playground="item.playground" :sandbox />
    </template>

    <template v-if="exported.length > 0">
      <h2 id="api" class="section-title">API</h2>
      <ApiReference :api="item.api" :signatures="item.signatures" />
    </template>

    <h2 id="source" class="section-title">Source</h2>
    <SourceFiles :item="item.name" />

    <h2 id="dependencies" class="section-title">Dependencies</h2>
    <ItemNeeds :item />
  </ManualPage>
</template>
