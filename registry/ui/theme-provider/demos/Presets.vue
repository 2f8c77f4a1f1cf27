<script setup lang="ts">
import { shallowRef } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { androidTheme } from '@/components/vibe/theme-android'
import { gtkTheme } from '@/components/vibe/theme-gtk'
import { iosTheme } from '@/components/vibe/theme-ios'
import { macosTheme } from '@/components/vibe/theme-macos'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { tvosTheme } from '@/components/vibe/theme-tvos'
import { windowsTheme } from '@/components/vibe/theme-windows'

const presets = {
  iOS: iosTheme,
  macOS: macosTheme,
  tvOS: tvosTheme,
  Android: androidTheme,
  Windows: windowsTheme,
  GTK: gtkTheme,
}
const theme = shallowRef(iosTheme)
</script>

<template>
  <div class="grid w-full gap-3">
    <div role="group" aria-label="Preset" class="flex flex-wrap gap-1">
      <VibeButton
        v-for="(preset, title) in presets"
        :key="title"
        size="sm"
        :variant="preset === theme ? 'secondary' : 'ghost'"
        :aria-pressed="preset === theme"
        @click="theme = preset"
      >
        {{ title }}
      </VibeButton>
    </div>
    <VibeThemeProvider scoped :theme class="flex flex-wrap items-center gap-3 rounded-surface p-6">
      <VibeButton>Continue</VibeButton>
      <VibeButton variant="secondary">Not now</VibeButton>
      <VibeBadge variant="success-subtle" label="Synced" />
    </VibeThemeProvider>
  </div>
</template>
