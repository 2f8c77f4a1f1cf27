<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'

const slug = ref('My Team')
const error = computed(() =>
  /^[a-z0-9-]*$/.test(slug.value) ? undefined : 'Use lower-case letters, digits and hyphens.',
)
</script>

<template>
  <VibeField label="Team address" :error class="max-w-sm">
    <VibeInput v-model="slug" />
  </VibeField>
</template>
