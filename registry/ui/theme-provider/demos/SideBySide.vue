<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibeCheckbox } from '@/components/vibe/checkbox'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibePanel } from '@/components/vibe/panel'
import { VibeSwitch } from '@/components/vibe/switch'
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
</script>

<template>
  <div class="grid w-full grid-cols-[repeat(auto-fit,minmax(min(100%,20rem),1fr))] gap-2">
    <VibeThemeProvider
      v-for="(theme, title) in presets"
      :key="title"
      scoped
      :theme
      class="rounded-lg p-5"
    >
      <VibePanel variant="raised" class="grid gap-3">
        <div class="flex items-center justify-between">
          <p class="text-control font-semibold">{{ title }}</p>
          <VibeBadge label="Synced" />
        </div>
        <VibeField label="Device name"><VibeInput default-value="Living room" /></VibeField>
        <div class="flex flex-wrap gap-x-5 gap-y-2">
          <VibeSwitch label="Visible" default-value />
          <VibeCheckbox label="Trusted" default-value />
        </div>
        <div class="mt-1 flex flex-wrap justify-end gap-2">
          <VibeButton variant="secondary">Cancel</VibeButton>
          <VibeButton>Save</VibeButton>
        </div>
      </VibePanel>
    </VibeThemeProvider>
  </div>
</template>
