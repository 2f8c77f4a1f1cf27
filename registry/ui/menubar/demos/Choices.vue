<script setup lang="ts">
import { ref } from 'vue'
import { VibeMenuCheckboxItem, VibeMenuRadioGroup, VibeMenuRadioItem } from '@/components/vibe/menu'
import { VibeMenubar, VibeMenubarMenu } from '@/components/vibe/menubar'

const hasRuler = ref(true)
const hasGrid = ref(false)
const zoom = ref('100%')
</script>

<template>
  <VibeMenubar aria-label="Canvas">
    <VibeMenubarMenu label="View">
      <VibeMenuCheckboxItem v-model="hasRuler">Ruler</VibeMenuCheckboxItem>
      <VibeMenuCheckboxItem v-model="hasGrid">Grid</VibeMenuCheckboxItem>
    </VibeMenubarMenu>
    <VibeMenubarMenu label="Zoom">
      <VibeMenuRadioGroup v-model="zoom">
        <VibeMenuRadioItem v-for="value in ['50%', '100%', '200%']" :key="value" :value>{{
          value
        }}</VibeMenuRadioItem>
      </VibeMenuRadioGroup>
    </VibeMenubarMenu>
  </VibeMenubar>
</template>
