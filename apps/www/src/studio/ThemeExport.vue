<script setup lang="ts">
import { computed } from 'vue'
import { VibeTabs, VibeTabsContent, VibeTabsList, VibeTabsTrigger } from '@/components/vibe/tabs'
import { CodeTokens, type CodeToken } from '../shared/code-tokens.ts'
import CodeBlock from '../shared/CodeBlock.vue'
import CommandBox from '../shared/CommandBox.vue'
import { commandOf, tokensOf, type ThemeChoice } from './choice.ts'

const props = defineProps<{ choice: ThemeChoice }>()

function rule(selector: string, values: Record<string, string>): CodeToken[] {
  const declarations = Object.entries(values).flatMap(([name, value]): CodeToken[] => [
    [`  --${name}`, 'name'],
    [': ', 'muted'],
    [value],
    [';\n', 'muted'],
  ])
  if (declarations.length === 0) return []
  return [[selector, 'keyword'], [' {\n', 'muted'], ...declarations, ['}\n', 'muted']]
}

const css = computed((): CodeToken[] => {
  const { theme, light, dark } = tokensOf(props.choice)
  const rules = [rule(':root', theme), rule(':root, .light', light), rule('.dark', dark)]
  const tokens = rules
    .filter((each) => each.length > 0)
    .flatMap((each): CodeToken[] => [['\n'], ...each])
  return tokens.length > 0 ? tokens.slice(1) : [['/* The default theme needs no CSS. */', 'muted']]
})
</script>

<template>
  <VibeTabs default-value="command" variant="segmented" class="gap-3">
    <div class="flex items-center justify-between gap-4">
      <h2 class="font-semibold">Take it with you</h2>
      <VibeTabsList aria-label="Export as" class="[--control-height:2rem]">
        <VibeTabsTrigger value="command" class="text-[0.8125rem]">Command</VibeTabsTrigger>
        <VibeTabsTrigger value="css" class="text-[0.8125rem]">CSS</VibeTabsTrigger>
      </VibeTabsList>
    </div>
    <VibeTabsContent value="command" tabindex="-1">
      <CommandBox :commands="[commandOf(choice)]" />
    </VibeTabsContent>
    <VibeTabsContent value="css" tabindex="-1">
      <CodeBlock copy-label="Copy CSS" class="max-h-72"><CodeTokens :tokens="css" /></CodeBlock>
    </VibeTabsContent>
  </VibeTabs>
</template>
