<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibePasswordInput } from '@/components/vibe/password-input'
</script>

<template>
  <VibeField label="Secret key" class="max-w-sm">
    <VibePasswordInput
      default-value="sample-key-0000"
      autocomplete="off"
      show-label="Show key"
      size="sm"
      readonly
    />
  </VibeField>
</template>
