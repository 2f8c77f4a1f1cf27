<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
</script>

<template>
  <VibeField label="Work email" hint="Receipts go to this address." required class="max-w-sm">
    <VibeInput type="email" placeholder="ada@example.com" />
  </VibeField>
</template>
