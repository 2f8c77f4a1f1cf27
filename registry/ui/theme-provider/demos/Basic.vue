<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
</script>

<template>
  <!-- Around a whole app, leave out `scoped`. -->
  <VibeThemeProvider
    v-slot="{ isDark, toggleTheme }"
    scoped
    class="flex items-center justify-between gap-6 rounded-surface border border-border p-6"
  >
    <VibeBadge :label="isDark ? 'Dark' : 'Light'" />
    <VibeButton variant="outline" :icon="isDark ? 'sun' : 'moon'" @click="toggleTheme">
      Switch mode
    </VibeButton>
  </VibeThemeProvider>
</template>
