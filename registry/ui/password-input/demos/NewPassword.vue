<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibePasswordInput } from '@/components/vibe/password-input'
</script>

<template>
  <VibeField label="New password" hint="A few unrelated words work well." required class="max-w-sm">
    <VibePasswordInput autocomplete="new-password" minlength="8" />
  </VibeField>
</template>
