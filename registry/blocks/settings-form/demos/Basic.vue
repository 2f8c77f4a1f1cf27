<script setup lang="ts">
import { VibeSettingsForm } from '@/components/vibe/settings-form'
</script>

<template>
  <VibeSettingsForm />
</template>
