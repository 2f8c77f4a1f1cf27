<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { useInputField } from '@/composables/use-input-field'

const minutes = ref<number | null>(90)

const { text, error, commit } = useInputField(minutes, {
  format: (total) =>
    total === null ? '' : `${Math.floor(total / 60)}:${String(total % 60).padStart(2, '0')}`,
  parse(typed) {
    const match = /^(?:(\d+):)?(\d+)$/.exec(typed.trim())
    if (!match) return { value: null, error: 'Enter minutes, or a time such as 1:30.' }
    return { value: Number(match[1] ?? 0) * 60 + Number(match[2]) }
  },
})
</script>

<template>
  <VibeField label="Time spent" :hint="`${minutes ?? 0} minutes`" :error class="max-w-xs">
    <VibeInput v-model="text" @blur="commit" />
  </VibeField>
</template>
