<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeSlider } from '@/components/vibe/slider'

const price = ref([120, 360])
</script>

<template>
  <VibeField label="Price per night" :hint="`$${price[0]} to $${price[1]}`" class="max-w-sm"
    ><VibeSlider
      v-model="price"
      :max="500"
      :step="10"
      :min-gap="20"
      :format-options="{ style: 'currency', currency: 'USD' }"
  /></VibeField>
</template>
