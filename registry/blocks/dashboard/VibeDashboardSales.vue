<script setup lang="ts">
import { computed } from 'vue'
import { VibeChart } from '@/components/vibe/chart'
import {
  averageOrderOf,
  channelsOf,
  conversionOf,
  ordersOf,
  revenueOf,
  splitPeriods,
} from './figures'
import type { DashboardFormats } from './formats'
import type { DashboardDay } from './types'
import VibeDashboardCard from './VibeDashboardCard.vue'
import VibeDashboardStat from './VibeDashboardStat.vue'

const props = defineProps<{ days: DashboardDay[]; period: number; formats: DashboardFormats }>()

const periods = computed(() => splitPeriods(props.days, props.period))
const channels = computed(() => channelsOf(periods.value.current))

const daily = computed(() =>
  periods.value.current.map((day, index) => {
    const before = periods.value.previous[index]
    return {
      day: props.formats.day(day.date),
      current: revenueOf([day]),
      previous: before && revenueOf([before]),
    }
  }),
)
</script>

<template>
  <div class="grid grid-cols-2 gap-4 @4xl:grid-cols-4">
    <VibeDashboardStat
      label="Revenue"
      :measure="revenueOf"
      :format="formats.wholeMoney"
      :formats
      v-bind="periods"
    />
    <VibeDashboardStat
      label="Orders"
      :measure="ordersOf"
      :format="formats.count"
      :formats
      v-bind="periods"
    />
    <VibeDashboardStat
      label="Average order"
      :measure="averageOrderOf"
      :format="formats.money"
      :formats
      v-bind="periods"
    />
    <VibeDashboardStat
      label="Conversion"
      :measure="conversionOf"
      :format="formats.percent"
      :formats
      v-bind="periods"
    />
  </div>

  <div class="grid grid-cols-1 gap-4 @4xl:grid-cols-3">
    <VibeDashboardCard
      title="Daily revenue"
      :description="`The last ${period} days`"
      class="@4xl:col-span-2"
    >
      <VibeChart
        type="area"
        label="Daily revenue"
        :data="daily"
        category="day"
        :series="[
          { key: 'current', label: 'This period' },
          { key: 'previous', label: 'Period before', color: 'var(--chart-1)' },
        ]"
        :format="formats.wholeMoney"
        :height="240"
      />
    </VibeDashboardCard>
    <VibeDashboardCard title="Sales channels" description="Where the revenue came from">
      <VibeChart
        type="donut"
        label="Revenue by channel"
        :data="channels"
        category="channel"
        :series="[{ key: 'revenue', label: 'Revenue' }]"
        :format="formats.wholeMoney"
        :height="240"
      >
        <template #center="{ total }">
          <p class="text-xl font-semibold tracking-tight">{{ formats.wholeMoney(total) }}</p>
          <p class="text-xs text-muted-foreground">in {{ period }} days</p>
        </template>
      </VibeChart>
    </VibeDashboardCard>
  </div>
</template>
