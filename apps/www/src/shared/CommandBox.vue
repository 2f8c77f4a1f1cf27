<script setup lang="ts">
import { VibeTabs, VibeTabsContent, VibeTabsList, VibeTabsTrigger } from '@/components/vibe/tabs'
import { CodeTokens, type CodeToken } from './code-tokens.ts'
import CodeBlock from './CodeBlock.vue'
import { usePreference } from './use-preference.ts'

const props = defineProps<{
  /** What follows `vibe`, for each line. */
  commands: string[]
}>()

const managers = ['npm', 'pnpm', 'yarn', 'bun'] as const
const runners = { npm: 'npx', pnpm: 'pnpm', yarn: 'yarn', bun: 'bun run' }
const manager = usePreference('vibe-package-manager', managers)

function tokensFor(runner: string): CodeToken[] {
  return props.commands.flatMap((command, at): CodeToken[] => [
    [`${at > 0 ? '\n' : ''}${runner} `, 'muted'],
    ['vibe ', 'name'],
    [command],
  ])
}
</script>

<template>
  <VibeTabs
    v-model="manager"
    panels="unmounted"
    class="min-w-0 gap-0 rounded-surface border border-border bg-(--code-surface)"
  >
    <div class="flex items-center justify-between shadow-[inset_0_-1px_var(--border)]">
      <VibeTabsList aria-label="Package manager" class="ps-1 shadow-none">
        <VibeTabsTrigger
          v-for="each in managers"
          :key="each"
          :value="each"
          class="text-[0.8125rem]"
        >
          {{ each }}
        </VibeTabsTrigger>
      </VibeTabsList>
      <slot name="options" />
    </div>
    <VibeTabsContent v-for="each in managers" :key="each" :value="each" tabindex="-1">
      <CodeBlock copy-label="Copy command" wrap class="rounded-t-none border-0">
        <CodeTokens :tokens="tokensFor(runners[each])" />
      </CodeBlock>
    </VibeTabsContent>
    <slot />
  </VibeTabs>
</template>
