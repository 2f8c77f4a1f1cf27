<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeTagsInput } from '@/components/vibe/tags-input'
</script>

<template>
  <VibeField label="Allowed domains" disabled class="max-w-sm"
    ><VibeTagsInput :default-value="['example.com', 'example.org']"
  /></VibeField>
</template>
