<script setup lang="ts">
import { cva } from 'class-variance-authority'
import { computed } from 'vue'
import { VibeCard } from '@/components/vibe/card'
import { useLocale } from '@/lib/locale'

const props = defineProps<{ counts: number[] }>()

const levels = [0, 1, 2, 3, 4] as const

const cell = cva('aspect-square rounded-xs forced-color-adjust-none', {
  variants: {
    level: {
      0: 'bg-secondary',
      1: 'bg-primary/25',
      2: 'bg-primary/50',
      3: 'bg-primary/75',
      4: 'bg-primary',
    },
  },
})

const locale = useLocale()
const total = computed(() => props.counts.reduce((sum, count) => sum + count, 0))
const busiest = computed(() => Math.max(1, ...props.counts))
const activeDays = computed(() => props.counts.filter(Boolean).length)
</script>

<template>
  <VibeCard as="section" class="gap-4 p-5">
    <h2 class="text-base font-semibold tracking-tight">
      {{ total.toLocaleString(locale) }} contributions
    </h2>
    <!-- Where it does not fit, the oldest weeks are the ones cut off. -->
    <div class="flex justify-end overflow-hidden" aria-hidden="true">
      <div
        class="grid shrink-0 grow auto-cols-[minmax(0.5625rem,1rem)] grid-flow-col grid-rows-7 gap-0.75 basis-156"
      >
        <span
          v-for="(count, day) in counts"
          :key="day"
          :class="cell({ level: levels[Math.ceil((count / busiest) * 4)] })"
        />
      </div>
    </div>
    <div class="flex flex-wrap items-center justify-between gap-2 text-xs text-muted-foreground">
      <p>{{ activeDays }} active days</p>
      <p class="flex items-center gap-1" aria-hidden="true">
        Less
        <span v-for="level in levels" :key="level" class="size-2.5" :class="cell({ level })" /> More
      </p>
    </div>
  </VibeCard>
</template>
