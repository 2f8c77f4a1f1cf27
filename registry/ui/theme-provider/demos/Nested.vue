<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import type { DesignTokens } from '@/lib/platform'

const brand: DesignTokens = {
  theme: { 'button-radius': '9999px' },
  light: { 'primary': '#0f766e', 'primary-foreground': 'white' },
  dark: { 'primary': '#5eead4', 'primary-foreground': '#042f2e' },
}
</script>

<template>
  <VibeThemeProvider
    scoped
    :theme="brand"
    class="flex flex-wrap items-center gap-4 rounded-surface border border-border p-4"
  >
    <VibeButton>Follows the page</VibeButton>
    <VibeThemeProvider mode="dark" class="rounded-surface p-4">
      <VibeButton>Always dark</VibeButton>
    </VibeThemeProvider>
  </VibeThemeProvider>
</template>
