<script setup lang="ts">
import { computed } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeCard } from '@/components/vibe/card'
import { VibeChart } from '@/components/vibe/chart'
import { ArrowDownIcon, ArrowUpIcon } from '@/components/vibe/icon'
import type { Measure } from './figures'
import type { DashboardFormats } from './formats'
import type { DashboardDay } from './types'

const props = defineProps<{
  label: string
  measure: Measure
  format: (value: number) => string
  formats: DashboardFormats
  current: DashboardDay[]
  previous: DashboardDay[]
}>()

const value = computed(() => props.measure(props.current))
const before = computed(() => props.measure(props.previous))
const change = computed(() => value.value / before.value - 1)
const trend = computed(() =>
  props.current.map((day) => ({ day: props.formats.day(day.date), value: props.measure([day]) })),
)
</script>

<template>
  <VibeCard as="section" class="vibe-dashboard-stat gap-1.5 p-4 sm:px-5" data-slot="dashboard-stat">
    <h2 class="font-medium text-muted-foreground">{{ label }}</h2>
    <p
      class="flex items-start justify-between gap-1.5 @max-lg:flex-col @lg:flex-wrap @lg:items-center"
    >
      <span class="text-2xl font-semibold tracking-tight">{{ format(value) }}</span>
      <VibeBadge
        v-if="before > 0"
        :variant="change < 0 ? 'danger-subtle' : 'success-subtle'"
        size="sm"
      >
        <component :is="change < 0 ? ArrowDownIcon : ArrowUpIcon" aria-hidden="true" />
        <span class="sr-only">{{ change < 0 ? 'Down' : 'Up' }}</span>
        {{ formats.percent(Math.abs(change)) }}
      </VibeBadge>
    </p>
    <VibeChart
      v-if="trend.length > 1"
      type="line"
      :label="`${label} by day`"
      :data="trend"
      category="day"
      :series="[{ key: 'value', label }]"
      :format
      :axes="false"
      :height="44"
      class="mt-auto"
    />
  </VibeCard>
</template>
