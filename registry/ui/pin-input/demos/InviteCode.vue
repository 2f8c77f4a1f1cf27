<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibePinInput } from '@/components/vibe/pin-input'

const code = ref('K7Q')
</script>

<template>
  <VibeField label="Invite code"
    ><VibePinInput
      :model-value="code"
      type="alphanumeric"
      :length="5"
      @update:model-value="code = $event.toUpperCase()"
  /></VibeField>
</template>
