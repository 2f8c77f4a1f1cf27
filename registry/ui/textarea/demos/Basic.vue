<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeTextarea } from '@/components/vibe/textarea'
</script>

<template>
  <VibeField label="What happened?" class="max-w-sm"
    ><VibeTextarea placeholder="Describe the steps that led to the problem."
  /></VibeField>
</template>
