<script setup lang="ts">
import { computed, shallowRef, type Component } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import type { Playground, PropValue } from '../model.ts'
import { BuiltHtml } from '../shared/built-html.ts'
import { CodeTokens } from '../shared/code-tokens.ts'
import CodeBlock from '../shared/CodeBlock.vue'
import DemoStage from '../shared/DemoStage.vue'
import PropControl from './PropControl.vue'
import PropSandbox from './PropSandbox.vue'
import { closingTag, openingTag } from './snippet.ts'

const { playground } = defineProps<{ playground: Playground; sandbox: Component }>()

const initial = Object.fromEntries(playground.controls.map((each) => [each.name, each.initial]))
const values = shallowRef<Record<string, PropValue>>(initial)

// Exactly what the snippet passes, so that the two cannot differ.
const controlled = computed(() =>
  Object.fromEntries(
    playground.controls
      .filter(({ name, fallback }) => values.value[name] !== fallback)
      .map(({ name }) => [name, values.value[name]]),
  ),
)

const kindOrder = ['choice', 'string', 'number', 'boolean']
const controls = kindOrder.flatMap((kind) => playground.controls.filter((c) => c.kind === kind))
</script>

<template>
  <div data-playground class="@container rounded-surface border border-border">
    <div class="grid grid-cols-1 @2xl:grid-cols-[minmax(0,1fr)_19rem]">
      <DemoStage class="min-h-48 p-4 sm:p-8">
        <PropSandbox :demo="sandbox" :controlled />
      </DemoStage>
      <div
        role="group"
        aria-label="Props"
        class="grid content-start gap-1.5 border-border px-4 pt-2.5 pb-4 @max-2xl:border-t @2xl:border-s"
      >
        <div class="flex items-center justify-between">
          <p class="text-sm font-medium">{{ playground.tag }}</p>
          <VibeButton
            variant="ghost"
            size="sm"
            class="-me-2 px-2 text-xs text-muted-foreground"
            @click="values = initial"
          >
            Reset
          </VibeButton>
        </div>
        <PropControl
          v-for="control in controls"
          :key="control.name"
          :control
          :value="values[control.name]"
          @change="values = { ...values, [control.name]: $event }"
        />
      </div>
    </div>
    <CodeBlock copy-label="Copy snippet" class="max-h-80 rounded-t-none border-0 border-t">
      <CodeTokens :tokens="openingTag(playground, values)" />
      <template v-if="playground.children">
        <BuiltHtml as="span" :html="playground.children" />
        <CodeTokens :tokens="closingTag(playground)" />
      </template>
    </CodeBlock>
  </div>
</template>
