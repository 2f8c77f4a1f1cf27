<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
</script>

<template>
  <div class="grid max-w-sm gap-4">
    <VibeField label="Account id"><VibeInput readonly default-value="acct_20481" /></VibeField>
    <VibeField label="Region" disabled><VibeInput default-value="Europe" /></VibeField>
    <VibeField label="Postcode" error="Enter all five digits."
      ><VibeInput default-value="101"
    /></VibeField>
  </div>
</template>
