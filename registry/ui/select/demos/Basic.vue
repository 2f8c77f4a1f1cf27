<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeSelect } from '@/components/vibe/select'

const status = ref('In progress')
</script>

<template>
  <VibeField label="Status" class="max-w-xs"
    ><VibeSelect v-model="status" :options="['Backlog', 'In progress', 'In review', 'Done']"
  /></VibeField>
</template>
