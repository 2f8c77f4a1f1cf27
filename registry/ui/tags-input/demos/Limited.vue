<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeTagsInput } from '@/components/vibe/tags-input'

const skills = ref(['Vue'])
</script>

<template>
  <VibeField label="Top skills" :hint="`${skills.length} of 3`" class="max-w-sm"
    ><VibeTagsInput v-model="skills" :max="3" size="sm"
  /></VibeField>
</template>
