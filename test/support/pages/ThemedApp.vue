<script setup lang="ts">
import { iosTheme } from '@/components/vibe/theme-ios'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'

const brand = {
  theme: { typeface: '"</' + 'script>", serif' },
  light: { primary: 'red' },
  dark: { primary: 'pink' },
}
</script>

<template>
  <VibeThemeProvider v-slot="{ isDark }" :theme="brand" nonce="sample">
    <p id="page" style="color: var(--primary)">{{ isDark }}</p>
    <VibeThemeProvider :theme="iosTheme">
      <p id="nested" style="color: var(--background)" />
    </VibeThemeProvider>
    <VibeThemeProvider default-mode="system">
      <p id="system" style="color: var(--primary)" />
    </VibeThemeProvider>
  </VibeThemeProvider>
</template>
