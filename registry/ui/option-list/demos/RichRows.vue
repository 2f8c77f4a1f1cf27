<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeField } from '@/components/vibe/field'
import { VibeMultiSelect } from '@/components/vibe/multi-select'
import { VibeOption } from '@/components/vibe/option-list'

const queues = [
  { name: 'Billing', waiting: 4 },
  { name: 'Shipping', waiting: 12 },
  { name: 'Returns', waiting: 1 },
]
</script>

<template>
  <VibeField label="Queues" class="max-w-xs">
    <VibeMultiSelect :default-value="['Billing']">
      <VibeOption v-for="{ name, waiting } in queues" :key="name" :value="name" :label="name"
        >{{ name
        }}<VibeBadge size="sm" variant="neutral-subtle"
          >{{ waiting }} waiting</VibeBadge
        ></VibeOption
      >
    </VibeMultiSelect>
  </VibeField>
</template>
