<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { ArrowRightIcon } from '@/components/vibe/icon'
import type { HomeHero } from './types'
import VibeHomeAction from './VibeHomeAction.vue'

defineProps<{ hero: HomeHero; signupTo: string; moreHref?: string }>()

defineSlots<{ default?: () => unknown }>()
</script>

<template>
  <section class="relative isolate px-4 pt-14 pb-12 sm:px-6 sm:pt-24">
    <div
      class="absolute inset-0 -z-10 bg-radial-[62%_34%_at_50%_66%] from-primary/40 to-transparent"
    />
    <div class="mx-auto flex max-w-2xl flex-col items-center text-center">
      <p
        v-if="hero.news"
        class="mb-6 flex items-center gap-2 rounded-full border border-border bg-card p-1 pe-3 text-[0.8125rem] font-medium shadow-control"
      >
        <VibeBadge label="New" size="sm" class="px-2" /> {{ hero.news }}
      </p>
      <h1 class="text-[2.75rem]/[1.05] font-semibold tracking-tighter text-balance sm:text-7xl">
        {{ hero.title }}
      </h1>
      <p class="mt-6 text-lg text-balance text-muted-foreground sm:text-xl/8">{{ hero.text }}</p>
      <div class="mt-8 flex flex-wrap justify-center gap-3">
        <VibeHomeAction :to="signupTo"
          >Get started <ArrowRightIcon class="size-4 rtl:rotate-180" aria-hidden="true"
        /></VibeHomeAction>
        <VibeHomeAction v-if="moreHref" :href="moreHref" variant="outline"
          >Learn more</VibeHomeAction
        >
      </div>
      <p v-if="hero.note" class="mt-4 text-sm text-foreground/80">{{ hero.note }}</p>
    </div>
    <div
      class="mx-auto mt-14 max-w-5xl rounded-[calc(var(--radius)+0.75rem)] border border-border bg-background/50 p-2 shadow-overlay"
    >
      <slot />
    </div>
  </section>
</template>
