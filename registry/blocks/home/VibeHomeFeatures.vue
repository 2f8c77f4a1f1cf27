<script setup lang="ts">
import { resolveIcon } from '@/components/vibe/icon'
import type { HomeFeature } from './types'
import VibeHomeSection from './VibeHomeSection.vue'

defineProps<{ features: HomeFeature[] }>()
</script>

<template>
  <VibeHomeSection
    topic="Features"
    title="Less chasing, more finishing"
    text="Everything a project needs from first idea to launch, and nothing to get in its way."
  >
    <ul
      class="grid gap-px overflow-hidden rounded-surface border border-border bg-card sm:grid-cols-2 lg:grid-cols-3"
    >
      <li
        v-for="{ icon, title, text } in features"
        :key="title"
        class="p-6 ring ring-border sm:p-8"
      >
        <component
          :is="resolveIcon(icon)"
          class="size-10 rounded-control bg-primary-subtle p-2.5 text-primary-subtle-foreground"
          aria-hidden="true"
        />
        <h3 class="mt-5 font-semibold tracking-tight">{{ title }}</h3>
        <p class="mt-1.5 text-sm/6 text-muted-foreground">{{ text }}</p>
      </li>
    </ul>
  </VibeHomeSection>
</template>
