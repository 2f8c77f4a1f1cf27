<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibePasswordInput } from '@/components/vibe/password-input'
</script>

<template>
  <VibeField label="Password" class="max-w-sm">
    <VibePasswordInput default-value="sample password" />
  </VibeField>
</template>
