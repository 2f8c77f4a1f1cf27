<script setup lang="ts">
import { withBase } from 'vitepress'
import { VibeButton } from '@/components/vibe/button'
import CommandBox from '../shared/CommandBox.vue'
import { firstGuide, groups } from '../shell/navigation.ts'
import MergeGraph from './MergeGraph.vue'

const itemCount = groups.slice(1).flatMap((group) => group.links).length
</script>

<template>
  <div
    class="site-width grid grid-cols-1 items-end gap-x-16 gap-y-10 pt-12 pb-12 sm:pt-18 lg:grid-cols-[minmax(0,1fr)_28rem] lg:pb-16"
  >
    <div>
      <h1 class="text-[clamp(2.25rem,1rem+5vw,4.5rem)]/[1.02] font-semibold tracking-[-0.02em]">
        Own the source.<br />
        <span class="text-primary">Keep the updates.</span>
      </h1>
      <p class="mt-6 max-w-xl text-lg/7 text-pretty text-muted-foreground sm:text-xl/8">
        Vibe copies accessible Vue 3 components into your app. Change any line you like: it
        remembers what it copied, so upstream fixes still merge in.
      </p>
      <div class="mt-8 flex flex-wrap gap-3 max-sm:*:grow">
        <VibeButton
          as="a"
          :href="withBase(firstGuide)"
          size="lg"
          icon="arrow-right"
          icon-position="right"
        >
          Get started
        </VibeButton>
        <VibeButton as="a" :href="withBase('/browse.html')" size="lg" variant="outline">
          Browse {{ itemCount }} items
        </VibeButton>
      </div>
    </div>

    <div>
      <MergeGraph class="mb-6 w-full max-lg:hidden" />
      <CommandBox :commands="['init', 'add badge']" class="shadow-raised">
        <p class="border-t border-border px-4 py-3 text-[0.8125rem]/5 text-muted-foreground">
          <a :href="withBase(firstGuide)" class="text-link">Install the package</a> first. Then
          <code>init</code> sets up Tailwind, the alias and the tokens, and <code>add</code> copies
          the source.
        </p>
      </CommandBox>
    </div>
  </div>
</template>
