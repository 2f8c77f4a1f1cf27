<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeSheet } from '@/components/vibe/sheet'

const details = {
  Customer: 'Ada Park',
  Email: 'ada@example.com',
  Total: '$128.00',
  Status: 'Packed',
}
</script>

<template>
  <VibeSheet title="Order 1042" description="Placed on 12 February.">
    <template #trigger><VibeButton variant="outline">View order</VibeButton></template>
    <dl class="divide-y divide-border">
      <div v-for="(value, name) in details" :key="name" class="flex justify-between py-3">
        <dt class="text-muted-foreground">{{ name }}</dt>
        <dd>{{ value }}</dd>
      </div>
    </dl>
    <template #footer="{ close }"><VibeButton @click="close">Mark as shipped</VibeButton></template>
  </VibeSheet>
</template>
