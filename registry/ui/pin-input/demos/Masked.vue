<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibePinInput } from '@/components/vibe/pin-input'
</script>

<template>
  <VibeField label="Card PIN"
    ><VibePinInput :length="4" mask default-value="20" autocomplete="off"
  /></VibeField>
</template>
