<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeRating } from '@/components/vibe/rating'

const words = ['Poor', 'Fair', 'Good', 'Very good', 'Excellent']
const score = ref<number | null>(null)
</script>

<template>
  <VibeField label="Support" :hint="score ? words[score - 1] : 'Not rated yet'" required
    ><VibeRating v-model="score" size="lg"
  /></VibeField>
</template>
