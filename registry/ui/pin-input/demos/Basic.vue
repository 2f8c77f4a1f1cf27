<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibePinInput } from '@/components/vibe/pin-input'

const code = ref('204')
</script>

<template>
  <VibeField label="Verification code" hint="Sent to ada@example.com."
    ><VibePinInput v-model="code"
  /></VibeField>
</template>
