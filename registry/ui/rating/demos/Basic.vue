<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeRating } from '@/components/vibe/rating'

const score = ref<number | null>(4)
</script>

<template>
  <VibeField label="How was your stay?"><VibeRating v-model="score" clearable /></VibeField>
</template>
