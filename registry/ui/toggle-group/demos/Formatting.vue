<script setup lang="ts">
import { ref } from 'vue'
import { BoldIcon, ItalicIcon, UnderlineIcon } from '@/components/vibe/icon'
import { VibeToggleGroup, VibeToggleGroupItem } from '@/components/vibe/toggle-group'

const marks = ref(['bold'])
</script>

<template>
  <VibeToggleGroup v-model="marks" multiple variant="ghost" aria-label="Formatting">
    <VibeToggleGroupItem value="bold" square aria-label="Bold"><BoldIcon /></VibeToggleGroupItem>
    <VibeToggleGroupItem value="italic" square aria-label="Italic"
      ><ItalicIcon
    /></VibeToggleGroupItem>
    <VibeToggleGroupItem value="underline" square aria-label="Underline"
      ><UnderlineIcon
    /></VibeToggleGroupItem>
  </VibeToggleGroup>
</template>
