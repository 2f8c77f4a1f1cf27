<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeTagsInput } from '@/components/vibe/tags-input'

const topics = ref(['design', 'accessibility'])
</script>

<template>
  <VibeField label="Topics" hint="Press Enter or comma after each." class="max-w-sm"
    ><VibeTagsInput v-model="topics" placeholder="Add a topic"
  /></VibeField>
</template>
