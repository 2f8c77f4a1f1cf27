<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import type { DashboardOrderStatus } from './types'

defineProps<{ status: DashboardOrderStatus }>()

const variants = {
  Paid: 'info-subtle',
  Shipped: 'success-subtle',
  Refunded: 'neutral-subtle',
} as const
</script>

<template>
  <VibeBadge :label="status" :variant="variants[status]" />
</template>
