<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { VibeMenuRadioGroup, VibeMenuRadioItem } from '@/components/vibe/menu'

const order = ref('Newest')
</script>

<template>
  <VibeDropdownMenu>
    <template #trigger
      ><VibeButton variant="outline" icon="chevron-down" icon-position="right">{{
        order
      }}</VibeButton></template
    >
    <VibeMenuRadioGroup v-model="order" label="Sort by">
      <VibeMenuRadioItem v-for="value in ['Newest', 'Oldest', 'Most read']" :key="value" :value>{{
        value
      }}</VibeMenuRadioItem>
    </VibeMenuRadioGroup>
  </VibeDropdownMenu>
</template>
