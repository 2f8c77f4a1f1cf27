<script setup lang="ts">
import { ref } from 'vue'
import { VibeAccordion } from '@/components/vibe/accordion'

const open = ref(['care'])
const items = [
  { value: 'material', title: 'Material', content: 'Enamel on steel.' },
  { value: 'reviews', title: 'Reviews', disabled: true },
  { value: 'care', title: 'Care', content: 'Wash by hand and dry at once.' },
]
</script>

<template>
  <VibeAccordion v-model="open" :items multiple class="max-w-md" />
</template>
