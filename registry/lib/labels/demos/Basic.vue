<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { provideLabels } from '@/lib/labels'

provideLabels({ 'badge.dismiss': '{label} entfernen' })
</script>

<template>
  <VibeBadge lang="de" label="Entwurf" dismissible />
</template>
