<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeNativeSelect } from '@/components/vibe/native-select'
</script>

<template>
  <VibeField label="Country" class="max-w-xs">
    <VibeNativeSelect default-value="CA" autocomplete="country">
      <option value="CA">Canada</option>
      <option value="JP">Japan</option>
      <option value="KE">Kenya</option>
    </VibeNativeSelect>
  </VibeField>
</template>
