<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { definePlatform } from '@/lib/platform'

const forest = definePlatform({
  name: 'forest',
  theme: { 'button-radius': '0', 'typeface': 'Georgia, serif' },
  light: { 'primary': 'darkgreen', 'primary-foreground': 'white' },
  dark: { 'primary': 'palegreen', 'primary-foreground': 'black' },
})
</script>

<template>
  <VibeThemeProvider scoped :theme="forest" class="flex items-center gap-3">
    <VibeButton>Plant a tree</VibeButton>
    <VibeBadge label="128 planted" />
  </VibeThemeProvider>
</template>
