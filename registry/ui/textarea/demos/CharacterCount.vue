<script setup lang="ts">
import { computed, ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeTextarea } from '@/components/vibe/textarea'

const bio = ref('Mathematician, and writer of the first published program.')
const left = computed(() => 80 - bio.value.length)
</script>

<template>
  <VibeField
    label="Bio"
    :hint="`${bio.length} of 80 characters`"
    :error="left < 0 ? 'Shorten this to 80 characters.' : undefined"
    class="max-w-sm"
    ><VibeTextarea v-model="bio"
  /></VibeField>
</template>
