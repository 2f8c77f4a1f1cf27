<script setup lang="ts">
import { shallowRef } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeField } from '@/components/vibe/field'
import { VibeSlider } from '@/components/vibe/slider'
import ShowcaseCard from './ShowcaseCard.vue'

const gigabytes = shallowRef(320)
</script>

<template>
  <ShowcaseCard title="Storage">
    <template #action><VibeBadge :label="`$${gigabytes / 20} a month`" /></template>
    <VibeField :label="`${gigabytes} GB`">
      <VibeSlider v-model="gigabytes" :min="20" :max="500" :step="20" />
    </VibeField>
  </ShowcaseCard>
</template>
