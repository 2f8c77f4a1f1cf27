<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'

const name = ref('')
</script>

<template>
  <VibeField label="Full name" class="max-w-sm"
    ><VibeInput v-model="name" placeholder="Ada Lovelace" autocomplete="name"
  /></VibeField>
</template>
