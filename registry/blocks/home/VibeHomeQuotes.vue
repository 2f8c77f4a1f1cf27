<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeCard } from '@/components/vibe/card'
import type { HomeQuote } from './types'
import VibeHomeSection from './VibeHomeSection.vue'

defineProps<{ quotes: HomeQuote[] }>()
</script>

<template>
  <VibeHomeSection topic="Customers" title="Teams feel it in the first week">
    <div class="grid gap-4 md:grid-cols-3">
      <VibeCard
        v-for="{ text, name, role } in quotes"
        :key="name"
        as="figure"
        variant="default"
        class="gap-8 p-6 lg:p-8"
      >
        <blockquote class="grow text-lg/7 tracking-tight text-pretty">“{{ text }}”</blockquote>
        <figcaption class="flex items-center gap-3">
          <VibeAvatar :name label="" />
          <span class="text-muted-foreground"
            ><span class="block font-medium text-foreground">{{ name }}</span
            >{{ role }}</span
          >
        </figcaption>
      </VibeCard>
    </div>
  </VibeHomeSection>
</template>
