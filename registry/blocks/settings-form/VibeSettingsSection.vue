<script setup lang="ts">
import { VibeCard } from '@/components/vibe/card'

defineProps<{ title: string; description: string }>()

defineSlots<{ default?: () => unknown }>()
</script>

<template>
  <section class="grid grid-cols-1 items-start gap-x-12 gap-y-4 md:grid-cols-[1fr_2.25fr]">
    <div>
      <h2 class="font-semibold tracking-tight">{{ title }}</h2>
      <p class="mt-1 text-sm text-pretty text-muted-foreground">{{ description }}</p>
    </div>
    <VibeCard class="p-4 shadow-control sm:p-6"><slot /></VibeCard>
  </section>
</template>
