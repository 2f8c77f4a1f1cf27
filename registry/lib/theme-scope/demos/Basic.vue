<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { provideThemeScope, type ThemeScope } from '@/lib/theme-scope'

const scope: ThemeScope = { class: 'dark', style: { '--primary': 'aquamarine' } }
provideThemeScope(scope)
</script>

<template>
  <div v-bind="scope" class="rounded-surface bg-background p-4">
    <VibeBadge label="Dark, with its own colour" />
  </div>
</template>
