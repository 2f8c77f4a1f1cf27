<script setup lang="ts">
import { VibeAccordion, VibeAccordionItem } from '@/components/vibe/accordion'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeIcon } from '@/components/vibe/icon'
</script>

<template>
  <VibeAccordion variant="outlined" class="max-w-md">
    <VibeAccordionItem title="Security">
      <template #title
        ><VibeIcon name="lock" /> Security
        <VibeBadge size="sm" variant="warning-subtle" label="1 to do"
      /></template>
      Add a second step to signing in.
    </VibeAccordionItem>
    <VibeAccordionItem title="Billing">
      <template #title><VibeIcon name="credit-card" /> Billing</template>
      Invoices go to billing@example.com.
    </VibeAccordionItem>
  </VibeAccordion>
</template>
