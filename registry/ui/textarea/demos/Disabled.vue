<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeTextarea } from '@/components/vibe/textarea'
</script>

<template>
  <VibeField label="Reviewer's note" hint="Locked after approval." disabled class="max-w-sm"
    ><VibeTextarea :rows="2" default-value="Approved for the March release."
  /></VibeField>
</template>
