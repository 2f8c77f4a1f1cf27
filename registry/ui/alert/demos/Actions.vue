<script setup lang="ts">
import { VibeAlert } from '@/components/vibe/alert'
import { VibeButton } from '@/components/vibe/button'
import { CreditCardIcon } from '@/components/vibe/icon'
</script>

<template>
  <VibeAlert variant="danger" :icon="CreditCardIcon" title="Payment declined" class="max-w-md">
    We could not charge the card ending in 4242, and will try again in three days.
    <template #actions>
      <VibeButton size="sm" variant="danger">Update card</VibeButton>
      <VibeButton size="sm" variant="outline">Try again</VibeButton>
    </template>
  </VibeAlert>
</template>
