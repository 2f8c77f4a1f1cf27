<script setup lang="ts">
import { computed } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeEmpty } from '@/components/vibe/empty'
import { VibeProgress } from '@/components/vibe/progress'
import type { DashboardFormats } from './formats'
import type { DashboardOrder, DashboardProduct, DashboardView } from './types'
import VibeDashboardCard from './VibeDashboardCard.vue'
import VibeDashboardPerson from './VibeDashboardPerson.vue'
import VibeDashboardStatus from './VibeDashboardStatus.vue'

const props = defineProps<{
  orders: DashboardOrder[]
  products: DashboardProduct[]
  formats: DashboardFormats
}>()

const emit = defineEmits<{ navigate: [view: DashboardView] }>()

const bestSellers = computed(() => [...props.products].sort((a, b) => b.sold - a.sold).slice(0, 5))
</script>

<template>
  <div class="grid grid-cols-1 gap-4 @4xl:grid-cols-3">
    <VibeDashboardCard
      title="Latest orders"
      description="From every channel"
      class="@4xl:col-span-2"
    >
      <template #action>
        <VibeButton variant="outline" size="sm" @click="emit('navigate', 'orders')"
          >All orders</VibeButton
        >
      </template>
      <ul v-if="orders.length > 0" class="-my-2.5 divide-y divide-border">
        <li
          v-for="order in orders.slice(0, 5)"
          :key="order.id"
          class="flex items-center gap-2 py-2.5 @xl:gap-8"
        >
          <VibeDashboardPerson :name="order.customer" :detail="order.email" class="grow" />
          <span class="whitespace-nowrap text-muted-foreground tabular-nums @max-xl:hidden">{{
            order.id
          }}</span>
          <span class="min-w-14 whitespace-nowrap text-muted-foreground @max-xl:hidden">{{
            formats.day(order.date)
          }}</span>
          <span class="min-w-20 @max-md:hidden"
            ><VibeDashboardStatus :status="order.status"
          /></span>
          <span class="min-w-16 text-end font-medium tabular-nums">{{
            formats.money(order.total)
          }}</span>
        </li>
      </ul>
      <VibeEmpty v-else title="No orders yet" size="sm" />
    </VibeDashboardCard>

    <VibeDashboardCard title="Best sellers" description="By units sold">
      <div v-if="products.length > 0" class="grid h-full content-between gap-4">
        <VibeProgress
          v-for="{ name, sold } in bestSellers"
          :key="name"
          :label="name"
          :value="sold"
          :max="bestSellers[0]?.sold || 1"
          :value-text="formats.count(sold)"
          show-value
        />
      </div>
      <VibeEmpty v-else title="No products yet" size="sm" />
    </VibeDashboardCard>
  </div>
</template>
