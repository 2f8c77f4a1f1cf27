<script setup lang="ts">
import type { ItemDetails } from '../model.ts'
import CodeBlock from '../shared/CodeBlock.vue'
import { InlineText } from '../shared/inline-text.ts'
import ApiTable from './ApiTable.vue'

defineProps<{ api: ItemDetails['api']; signatures: ItemDetails['signatures'] }>()

const tables = ['props', 'events', 'slots'] as const
</script>

<template>
  <div v-for="component in api.components" :key="component.name" class="*:not-first:mt-3">
    <h3 :id="component.name" class="subsection-title wrap-anywhere">{{ component.name }}</h3>
    <ApiTable
      v-for="table in tables.filter((each) => component[each].length > 0)"
      :key="table"
      :component="component.name"
      :table
      :members="component[table]"
    />
    <CodeBlock
      v-if="signatures[component.name]"
      :html="signatures[component.name]"
      copy-label="Copy types"
      class="max-h-96"
    />
    <p
      v-if="tables.every((each) => component[each].length === 0)"
      class="text-sm text-muted-foreground"
    >
      It has no props, events or slots of its own.
    </p>
  </div>

  <div v-for="{ name, description } in api.functions" :key="name" class="*:not-first:mt-3">
    <h3 :id="name" class="subsection-title wrap-anywhere">{{ name }}</h3>
    <p v-if="description" class="text-sm/6 text-muted-foreground">
      <InlineText :text="description" />
    </p>
    <CodeBlock :html="signatures[name]" copy-label="Copy signature" wrap />
  </div>
</template>
