<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeMultiSelect } from '@/components/vibe/multi-select'

const events = [
  { value: 'order.paid', label: 'Paid', group: 'Orders' },
  { value: 'order.refunded', label: 'Refunded', group: 'Orders' },
  { value: 'parcel.sent', label: 'Sent', group: 'Parcels' },
  { value: 'parcel.delivered', label: 'Delivered', group: 'Parcels' },
]
</script>

<template>
  <VibeField label="Webhook events" class="max-w-sm"
    ><VibeMultiSelect :options="events" :default-value="['order.paid']" size="sm"
  /></VibeField>
</template>
