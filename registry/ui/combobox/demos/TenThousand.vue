<script setup lang="ts">
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeField } from '@/components/vibe/field'

const orders = Array.from({ length: 10_000 }, (_, index) => ({
  value: index + 1,
  label: `Order ${index + 1}`,
}))
</script>

<template>
  <VibeField label="Order" hint="10,000 sample orders." class="max-w-xs"
    ><VibeCombobox :options="orders" :default-value="4821"
  /></VibeField>
</template>
