<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import {
  VibeCard,
  VibeCardAction,
  VibeCardContent,
  VibeCardDescription,
  VibeCardFooter,
  VibeCardHeader,
  VibeCardTitle,
} from '@/components/vibe/card'
</script>

<template>
  <VibeCard class="max-w-sm">
    <VibeCardHeader>
      <VibeCardTitle>Team plan</VibeCardTitle>
      <VibeCardDescription>Renews on 1 March</VibeCardDescription>
      <VibeCardAction><VibeBadge label="Active" variant="success-subtle" /></VibeCardAction>
    </VibeCardHeader>
    <VibeCardContent>Twelve seats, unlimited projects and 90 days of history.</VibeCardContent>
    <VibeCardFooter>
      <VibeButton>Add seats</VibeButton>
      <VibeButton variant="outline">View invoices</VibeButton>
    </VibeCardFooter>
  </VibeCard>
</template>
