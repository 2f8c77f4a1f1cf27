<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibePasswordInput } from '@/components/vibe/password-input'
</script>

<template>
  <VibeField label="Password" error="That is not the password for this account." class="max-w-sm">
    <VibePasswordInput default-value="sample" />
  </VibeField>
</template>
