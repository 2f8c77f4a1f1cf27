<script setup lang="ts">
import { VibeRadioGroup } from '@/components/vibe/radio-group'

const plans = [
  { value: 'starter', label: 'Starter', description: 'Three projects, free.' },
  { value: 'team', label: 'Team', description: 'Unlimited projects and roles.' },
  { value: 'enterprise', label: 'Enterprise', description: 'Talk to sales first.', disabled: true },
]
</script>

<template>
  <VibeRadioGroup
    :options="plans"
    default-value="team"
    variant="card"
    aria-label="Plan"
    class="max-w-sm"
  />
</template>
