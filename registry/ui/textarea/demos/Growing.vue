<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeTextarea } from '@/components/vibe/textarea'
</script>

<template>
  <VibeField label="Commit message" hint="Grows up to eight lines." class="max-w-sm"
    ><VibeTextarea auto-resize :rows="1" :max-rows="8" default-value="Fix the date filter"
  /></VibeField>
</template>
