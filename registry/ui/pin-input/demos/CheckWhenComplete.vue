<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibePinInput } from '@/components/vibe/pin-input'

const error = ref<string>()
const isVerified = ref(false)

function check(code: string): void {
  isVerified.value = code === '123456'
  error.value = isVerified.value ? undefined : 'That code is wrong or has expired.'
}
</script>

<template>
  <VibeField
    label="Sign-in code"
    :hint="isVerified ? 'Verified.' : 'The sample code is 123456.'"
    :error
    ><VibePinInput size="lg" @update:model-value="error = undefined" @complete="check"
  /></VibeField>
</template>
